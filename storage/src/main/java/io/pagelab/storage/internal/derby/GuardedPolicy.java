package io.pagelab.storage.internal.derby;

import io.pagelab.policies.Policy;
import io.pagelab.policies.PolicyHost;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicySpec;
import io.pagelab.policies.PolicyType;
import io.pagelab.policies.blocks.PageInts;
import io.pagelab.policies.blocks.PageQueue;
import io.pagelab.policies.blocks.PageTable;
import java.util.function.Consumer;

/**
 * A user's policy, with FIFO ready to take over when it throws or breaks the contract. A miss must
 * not fail under Derby, which takes any error from fetching a row's page to mean that the row is
 * gone, and would answer queries without it.
 */
final class GuardedPolicy implements Policy {
  private static final int KNOWN = 1;

  private final PolicyHost host;
  private final PageInts known;
  private final PageQueue resident;
  private final Policy guarded;
  private final Consumer<Throwable> onFailure;
  private volatile boolean failed;
  private boolean evicting;
  private boolean sawPin;
  private int arriving = NONE;
  private int forgottenVictim = NONE;

  private GuardedPolicy(PolicyHost host, PolicySpec spec, Consumer<Throwable> onFailure) {
    this.host = host;
    this.known = new PageInts(host);
    this.resident = new PageTable(host).newQueue("Resident");
    this.onFailure = onFailure;
    this.guarded = spec.create(new CheckingHost(host));
  }

  /** Returns a plug-in's spec guarded, and a built-in policy's as it is. */
  static PolicySpec guard(PolicySpec spec, Consumer<Throwable> onFailure) {
    if (PolicyRegistry.builtIn().types().contains(spec.requireOnline().type())) {
      return spec;
    }
    PolicyType type =
        PolicyType.of(spec.type().name(), (host, none) -> new GuardedPolicy(host, spec, onFailure));
    return PolicyRegistry.builtIn().with(type).parse(type.name());
  }

  @Override
  public void onHit(int page) {
    attempt(() -> guarded.onHit(page));
  }

  @Override
  public void onMiss(int page) {
    arriving = page;
    known.set(page, KNOWN);
    attempt(() -> guarded.onMiss(page));
  }

  @Override
  public boolean needsRoom() {
    try {
      return !failed && guarded.needsRoom();
    } catch (RuntimeException | Error e) {
      fail(e);
      return false;
    }
  }

  @Override
  public int evict() {
    if (!failed) {
      try {
        return checkedVictim();
      } catch (RuntimeException | Error e) {
        fail(e);
      } finally {
        evicting = false;
      }
    }
    int victim = resident.pollUnpinned();
    if (victim != NONE) {
      host.forget(victim);
    }
    return victim;
  }

  private int checkedVictim() {
    evicting = true;
    sawPin = false;
    forgottenVictim = NONE;
    int victim = guarded.evict();
    boolean legal = victim == NONE ? sawPin : resident.contains(victim) && !host.isPinned(victim);
    if (!legal || (forgottenVictim != NONE && forgottenVictim != victim)) {
      throw new IllegalStateException("it named an illegal victim, or forgot a resident page");
    }
    if (victim != NONE) {
      resident.remove(victim);
    }
    if (forgottenVictim != NONE) {
      known.set(victim, 0);
      host.forget(victim);
    }
    return victim;
  }

  @Override
  public void onAdmit(int page) {
    resident.addBack(page);
    attempt(() -> guarded.onAdmit(page));
    arriving = NONE;
  }

  @Override
  public void onRemove(int page) {
    resident.remove(page);
    arriving = page; // The host forgets it in any case.
    attempt(() -> guarded.onRemove(page));
    arriving = NONE;
    known.set(page, 0);
  }

  @Override
  public void onDirty(int page) {
    attempt(() -> guarded.onDirty(page));
  }

  @Override
  public void onClean(int page) {
    attempt(() -> guarded.onClean(page));
  }

  @Override
  public boolean allowsConcurrentHits() {
    return guarded.allowsConcurrentHits();
  }

  private void attempt(Runnable call) {
    try {
      if (!failed) {
        call.run();
      }
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private void fail(Throwable cause) {
    failed = true;
    onFailure.accept(cause);
  }

  /** Passes on only what the contract allows. */
  private final class CheckingHost extends PolicyHost {
    CheckingHost(PolicyHost real) {
      super(real.capacity(), 0);
      real.onGrowth(this::growTo);
    }

    @Override
    public long seed() {
      return host.seed();
    }

    @Override
    public boolean isMultithreaded() {
      return true;
    }

    @Override
    public long key(int page) {
      return host.key(page);
    }

    @Override
    public boolean isPinned(int page) {
      boolean pinned = host.isPinned(page);
      sawPin |= pinned;
      return pinned;
    }

    @Override
    public void forget(int page) {
      if (page == arriving) {
        return;
      }
      if (resident.contains(page) && evicting && forgottenVictim == NONE) {
        forgottenVictim = page;
      } else if (resident.contains(page) || known.get(page) != KNOWN) {
        throw new IllegalStateException("it forgot a page that is resident or already forgotten");
      } else {
        known.set(page, 0);
        host.forget(page);
      }
    }
  }
}
