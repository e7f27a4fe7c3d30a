package io.pagelab.bench;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.pagelab.testkit.TestFiles;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .withImportOption(
              location -> !location.matches(Pattern.compile(".*(jmh_generated|testkit).*")))
          .importPackages("io.pagelab");

  private static final Map<String, Set<String>> MAY_USE =
      Map.of(
          "core", Set.of(),
          "policies", Set.of("core"),
          "workloads", Set.of("core"),
          "simulator", Set.of("core", "policies", "workloads"),
          "storage", Set.of("core", "policies"),
          "analysis", Set.of("core"),
          "bench", Set.of("core", "policies", "workloads", "simulator", "storage", "analysis"));

  @Test
  void dataFlowsOneWay() {
    assertThat(CLASSES.stream().map(ArchitectureTest::module)).containsAll(MAY_USE.keySet());
    assertThat(betweenModules())
        .filteredOn(
            use ->
                !MAY_USE.get(module(use.getOriginClass())).contains(module(use.getTargetClass())))
        .isEmpty();
  }

  @Test
  void internalIsPrivateToItsModule() {
    assertThat(betweenModules()).filteredOn(use -> isInternal(use.getTargetClass())).isEmpty();
  }

  /** Tests and the opt-in modules are not on this class path, so their source is read. */
  @Test
  void testsAndOptInModulesKeepOutOfOthersInternalsToo() throws IOException {
    Pattern internal = Pattern.compile("import (?:static )?io\\.pagelab\\.(\\w+)\\.internal\\..*");
    for (Path file : sources("")) {
      String module = TestFiles.project("").relativize(file).getName(0).toString();
      assertThat(internal.matcher(Files.readString(file)).results())
          .as("%s", file)
          .allMatch(used -> used.group(1).equals(module));
    }
  }

  @Test
  void noInternalTypeShowsInWhatAModuleOffers() {
    var leaks = new ArrayList<JavaMember>();
    for (JavaClass type : CLASSES) {
      // JMH needs a benchmark's members public; only their names are offered.
      if (!isInternal(type)
          && isOpen(type.getModifiers())
          && !type.getPackageName().endsWith(".jmh")) {
        type.getMembers().stream()
            .filter(member -> isOpen(member.getModifiers()))
            .filter(
                member ->
                    member.getAllInvolvedRawTypes().stream()
                        .anyMatch(each -> isHiddenFrom(type, each)))
            .forEach(leaks::add);
      }
    }
    assertThat(leaks).isEmpty();
  }

  @Test
  void theSimulatorKnowsNoTerminalAndOnlyBenchKnowsJmh() {
    noClasses()
        .that()
        .resideInAPackage("io.pagelab.simulator..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PrintStream.class, PrintWriter.class, OutputStream.class)
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("io.pagelab.bench..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.openjdk.jmh..", "picocli..", "me.tongfei..")
        .check(CLASSES);
  }

  @Test
  void internalPackagesFormNoCircle() {
    slices().matching("io.pagelab.(*).internal.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  /** An entry calls its internals, and they use its types; but no class may come back to itself. */
  @Test
  void noCircleOfClassesCrossesPackages() {
    var uses = new HashMap<String, Set<String>>();
    for (JavaClass type : CLASSES) {
      type.getDirectDependenciesFromSelf()
          .forEach(
              use ->
                  uses.computeIfAbsent(outermost(type), first -> new HashSet<>())
                      .add(outermost(use.getTargetClass())));
    }
    var circles = new TreeSet<String>();
    uses.forEach(
        (from, targets) ->
            targets.stream()
                .filter(to -> !packageOf(to).equals(packageOf(from)))
                .filter(to -> reach(to, uses, new HashSet<>()).contains(from))
                .forEach(to -> circles.add(from + " -> " + to)));

    assertThat(circles).isEmpty();
  }

  private static Set<String> reach(String from, Map<String, Set<String>> uses, Set<String> seen) {
    if (seen.add(from)) {
      uses.getOrDefault(from, Set.of()).forEach(next -> reach(next, uses, seen));
    }
    return seen;
  }

  private static String packageOf(String className) {
    return className.substring(0, className.lastIndexOf('.') + 1);
  }

  @Test
  void eachPackageSaysWhatIsInIt() throws IOException {
    for (Path file : sources("main")) {
      assertThat(file.resolveSibling("package-info.java")).content().startsWith("/**");
    }
  }

  /** The Java files of all modules under {@code src/part}. */
  private static List<Path> sources(String part) throws IOException {
    var sources = new ArrayList<Path>();
    for (File module : TestFiles.project("").toFile().listFiles()) {
      Path folder = module.toPath().resolve("src").resolve(part);
      try (Stream<Path> files = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
      }
    }
    assertThat(sources).isNotEmpty();
    return sources;
  }

  private static Stream<Dependency> betweenModules() {
    return CLASSES.stream()
        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
        .filter(use -> use.getTargetClass().getPackageName().startsWith("io.pagelab."))
        .filter(use -> !module(use.getOriginClass()).equals(module(use.getTargetClass())));
  }

  private static String module(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  private static String outermost(JavaClass type) {
    return type.getBaseComponentType().getName().replaceAll("\\$.*", "");
  }

  private static boolean isInternal(JavaClass type) {
    return type.getPackageName().matches("io\\.pagelab\\.\\w+\\.internal.*");
  }

  /** What is promised must not lean on an spi either. */
  private static boolean isHiddenFrom(JavaClass offered, JavaClass type) {
    return isInternal(type)
        || (type.getPackageName().matches("io\\.pagelab\\.\\w+\\.spi")
            && !offered.getPackageName().endsWith(".spi"));
  }

  private static boolean isOpen(Set<JavaModifier> modifiers) {
    return modifiers.contains(JavaModifier.PUBLIC) || modifiers.contains(JavaModifier.PROTECTED);
  }
}
