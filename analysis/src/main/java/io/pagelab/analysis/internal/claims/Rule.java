package io.pagelab.analysis.internal.claims;

import io.pagelab.analysis.internal.data.Dataset;
import io.pagelab.analysis.internal.data.Traces;

/** A way to decide a claim from results. */
interface Rule {
  Judgement judge(Dataset data, Traces traces);
}
