package io.pagelab.policies.blocks;

import static io.pagelab.policies.Policy.NONE;
import static io.pagelab.policies.blocks.PageTable.NO_QUEUE;
import static io.pagelab.policies.blocks.PageTable.nextOf;
import static io.pagelab.policies.blocks.PageTable.previousOf;

import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.StateView;
import java.util.function.IntFunction;

/**
 * A doubly linked queue of pages, oldest at the front. Every operation takes constant time, apart
 * from stepping over pinned pages. Methods that return a page give {@code Policy.NONE} for none.
 */
public final class PageQueue {
  private final PolicyHost host;
  private final char tag;
  private final String name;
  private int front = NONE;
  private int back = NONE;
  private int size;

  // The table's arrays, held here to spare every operation a load.
  private int[] links = new int[0];
  private char[] tags = new char[0];

  PageQueue(PolicyHost host, char tag, String name) {
    this.host = host;
    this.tag = tag;
    this.name = name;
  }

  void useArrays(int[] tableLinks, char[] tableTags) {
    links = tableLinks;
    tags = tableTags;
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public boolean contains(int page) {
    return tags[page] == tag;
  }

  public int front() {
    return front;
  }

  public int back() {
    return back;
  }

  /** Returns the neighbour of a page of this queue, towards the back. */
  public int next(int page) {
    return links[nextOf(page)];
  }

  /** Returns the neighbour of a page of this queue, towards the front. */
  public int previous(int page) {
    return links[previousOf(page)];
  }

  /** Appends a page that is in no queue of the table. */
  public void addBack(int page) {
    links[previousOf(page)] = back;
    links[nextOf(page)] = NONE;
    tags[page] = tag;
    if (back == NONE) {
      front = page;
    } else {
      links[nextOf(back)] = page;
    }
    back = page;
    size++;
  }

  /** Puts a page that is in no queue of the table before all others. */
  public void addFront(int page) {
    links[previousOf(page)] = NONE;
    links[nextOf(page)] = front;
    tags[page] = tag;
    if (front == NONE) {
      back = page;
    } else {
      links[previousOf(front)] = page;
    }
    front = page;
    size++;
  }

  /** Puts a page that is in no queue of the table behind one of this queue, or first for none. */
  public void addAfter(int previous, int page) {
    if (previous == back) {
      addBack(page);
    } else if (previous == NONE) {
      addFront(page);
    } else {
      int next = links[nextOf(previous)];
      links[previousOf(page)] = previous;
      links[nextOf(page)] = next;
      tags[page] = tag;
      links[nextOf(previous)] = page;
      links[previousOf(next)] = page;
      size++;
    }
  }

  /** Takes out a page of this queue. */
  public void remove(int page) {
    if (tags[page] != tag) {
      throw notHere();
    }
    int previous = links[previousOf(page)];
    int next = links[nextOf(page)];
    tags[page] = NO_QUEUE;
    if (previous == NONE) {
      front = next;
    } else {
      links[nextOf(previous)] = next;
    }
    if (next == NONE) {
      back = previous;
    } else {
      links[previousOf(next)] = previous;
    }
    size--;
  }

  /** Makes a page of this queue its newest. */
  public void moveToBack(int page) {
    int last = back;
    if (page == last) {
      return;
    }
    if (tags[page] != tag) {
      throw notHere();
    }
    int previous = links[previousOf(page)];
    int next = links[nextOf(page)];
    links[previousOf(page)] = last;
    links[nextOf(page)] = NONE;
    links[previousOf(next)] = previous;
    if (previous == NONE) {
      front = next;
    } else {
      links[nextOf(previous)] = next;
    }
    links[nextOf(last)] = page;
    back = page;
  }

  /** Takes out and returns the front page, for queues of history, where nothing is pinned. */
  public int poll() {
    int page = front;
    if (page != NONE) {
      tags[page] = NO_QUEUE;
      int next = links[nextOf(page)];
      front = next;
      if (next == NONE) {
        back = NONE;
      } else {
        links[previousOf(next)] = NONE;
      }
      size--;
    }
    return page;
  }

  /** Returns the unpinned page nearest the front. */
  public int firstUnpinned() {
    int page = front;
    while (page != NONE && host.isPinned(page)) {
      page = next(page);
    }
    return page;
  }

  /** Takes out and returns the unpinned page nearest the front. */
  public int pollUnpinned() {
    int page = firstUnpinned();
    if (page == front) {
      return poll();
    }
    if (page != NONE) {
      remove(page);
    }
    return page;
  }

  /** Shows the queue, front first. */
  public void describe(StateView view) {
    describe(view, page -> "");
  }

  /** Shows the queue, front first, with a note on each page. */
  public void describe(StateView view, IntFunction<String> note) {
    view.queue(name);
    for (int page = front; page != NONE; page = next(page)) {
      view.page(page, note.apply(page));
    }
  }

  private IllegalStateException notHere() {
    return new IllegalStateException("a page was taken from " + name + " that is not in it");
  }
}
