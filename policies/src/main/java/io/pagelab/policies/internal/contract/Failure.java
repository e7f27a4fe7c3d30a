package io.pagelab.policies.internal.contract;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A broken rule, and how to break it again.
 *
 * @param rule a clause to follow the policy's name, such as "its victim is not resident"
 * @param scenario ends with the step that failed; it has none if the policy could not be made
 * @param notes what the steps before that one did, as far as is known
 * @param thrown what the policy threw, if it did
 */
public record Failure(
    String rule, Scenario scenario, List<String> notes, @Nullable Throwable thrown) {
  /** Returns the rule and the steps, one to a line. */
  public String report() {
    var text = new StringBuilder(rule).append('\n');
    List<Step> steps = scenario.steps();
    if (steps.isEmpty()) {
      return text.toString();
    }
    text.append("Shortest sequence found, at size ").append(scenario.capacity());
    text.append(" with seed ").append(scenario.seed());
    text.append(scenario.racing() ? ", with concurrent hits during each eviction:\n" : ":\n");
    int width = steps.stream().mapToInt(step -> step.toString().length()).max().orElse(0);
    int digits = Integer.toString(steps.size()).length();
    String columns = "  %" + digits + "s  %-" + width + "s  %s";
    for (int i = 0; i < steps.size(); i++) {
      String note = i == steps.size() - 1 ? "<- fails here" : i < notes.size() ? notes.get(i) : "";
      text.append(columns.formatted(i + 1, steps.get(i), note).stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A line that names the place in a plug-in's own code that threw, or nothing. */
  String origin() {
    return Stream.ofNullable(thrown)
        .flatMap(cause -> Stream.of(cause.getStackTrace()))
        .filter(
            frame ->
                frame.getModuleName() == null && !frame.getClassName().startsWith("io.pagelab."))
        .map(frame -> "Thrown in " + frame + "\n")
        .findFirst()
        .orElse("");
  }

  int length() {
    return scenario.steps().size();
  }
}
