package io.pagelab.bench.internal.listing;

import io.pagelab.analysis.spi.YamlFile;
import io.pagelab.bench.internal.experiment.Papers;
import io.pagelab.core.Parameter;
import io.pagelab.core.spi.Bundled;
import io.pagelab.core.spi.Suggestions;
import io.pagelab.policies.PolicyRegistry;
import io.pagelab.policies.PolicyType;
import io.pagelab.workloads.spi.Catalogue;
import io.pagelab.workloads.spi.Listing;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One kind of thing that Pagelab has, taken from the declarations that the code itself runs on.
 *
 * @param name what {@code list} takes to show this section alone
 * @param usage how its items are named on the command line
 */
public record Section(String name, String title, String usage, List<Item> items) {
  /** A policy, workload, format or paper, with labelled facts in order. */
  public record Item(
      String name, String summary, Map<String, String> facts, List<Parameter<?>> parameters) {}

  public static Section policies(PolicyRegistry registry) {
    return new Section(
        "policies",
        "Policies",
        "Write `--policy name[:key=value]...`, as in `2q:kin=0.3:kout=0.5`. A cache starts empty, always admits a missed page, and works at every size from 1 up. Simulators use the same names for different algorithms, so each entry says which is meant.",
        registry.types().stream().map(Section::item).toList());
  }

  /** Returns the sections, or the items in them, that have these names; all for none. */
  public static List<Section> find(List<String> names, PolicyRegistry registry) {
    List<Section> all = all(registry);
    return names.isEmpty()
        ? all
        : names.stream().flatMap(typed -> named(typed, all).stream()).toList();
  }

  private static List<Section> named(String typed, List<Section> all) {
    String name = typed.toLowerCase(Locale.ROOT);
    List<Section> found =
        all.stream()
            .map(section -> section.name().equals(name) ? section : section.only(name))
            .filter(section -> !section.items().isEmpty())
            .toList();
    if (found.isEmpty()) {
      var known = new LinkedHashSet<>(all.stream().map(Section::name).toList());
      all.forEach(section -> section.items().forEach(item -> known.add(item.name())));
      throw Suggestions.unknown("name", typed, known);
    }
    return found;
  }

  public static List<Section> all(PolicyRegistry registry) {
    return List.of(
        policies(registry),
        new Section(
            "workloads",
            "Workloads",
            "Write `--workload name[:key=value]...`, as in `zipf:alpha=0.9`.",
            items(Catalogue.generators())),
        new Section(
            "formats",
            "Trace formats",
            "Write `--trace FILE --format name[:key=value]...`, as in `msr:ops=reads`.",
            items(Catalogue.formats())),
        new Section(
            "papers",
            "Papers",
            "Write `pagelab reproduce name`.",
            Papers.names().stream()
                .map(name -> new Item(name, paperTitle(name), Map.of(), List.of()))
                .toList()));
  }

  private Section only(String item) {
    return new Section(
        name, title, usage, items.stream().filter(each -> each.name().equals(item)).toList());
  }

  private static Item item(PolicyType type) {
    var facts = new LinkedHashMap<String, String>();
    if (type.revision() > 1) {
      facts.put("Revision", type.revision() + ". Results of an earlier one can differ.");
    }
    facts.put("Paper", type.paper());
    facts.put("Verified by", type.verification());
    if (type.needs(PolicyType.Need.FUTURE) || type.needs(PolicyType.Need.HINTS)) {
      String need =
          type.needs(PolicyType.Need.FUTURE) ? "Future requests" : "A workload with hints";
      facts.put("Needs", need + ", so it runs only in the simulator.");
    }
    facts.values().removeIf(String::isBlank);
    return new Item(type.name(), type.variant(), facts, type.parameters());
  }

  private static String paperTitle(String name) {
    String path = "/io/pagelab/papers/" + name + "/experiment.yaml";
    return YamlFile.parse(path, Bundled.bytes(Papers.class, path)).text("title", "");
  }

  private static List<Item> items(List<Listing> listings) {
    return listings.stream()
        .map(each -> new Item(each.name(), each.summary(), Map.of(), each.parameters()))
        .toList();
  }
}
