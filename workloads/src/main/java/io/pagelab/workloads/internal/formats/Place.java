package io.pagelab.workloads.internal.formats;

import io.pagelab.core.InputException;

/** Where in its file a pass stands. */
interface Place {
  /** As in "line 7". */
  String where();

  /** An error that names the file and this place. */
  InputException malformed(String cause);
}
