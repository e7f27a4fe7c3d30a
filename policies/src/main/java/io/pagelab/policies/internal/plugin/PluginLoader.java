package io.pagelab.policies.internal.plugin;

import io.pagelab.core.InputException;
import io.pagelab.core.spi.IoErrors;
import io.pagelab.policies.PolicyType;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds a user's policies: the static {@link PolicyType} fields of a jar or a Java source file. */
public final class PluginLoader {
  private static final String CLASS = ".class";
  private static final String FIELD_TYPE = PolicyType.class.descriptorString();

  private PluginLoader() {}

  /**
   * Returns the policies of a plug-in, at least one.
   *
   * @throws InputException if the file cannot be read, compiled or initialised, or has no policy
   */
  public static List<PolicyType> load(Path file) {
    return typesIn(read(file));
  }

  /** Reads a jar, or compiles a source file. None of its code runs yet. */
  public static PluginCode read(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    if (Files.isDirectory(file) || !(name.endsWith(".java") || name.endsWith(".jar"))) {
      throw new InputException("the plug-in " + file + " must be a .java or .jar file");
    }
    try {
      return name.endsWith(".java")
          ? new PluginCode(file, SourceCompiler.compile(file))
          : PluginCode.ofJar(file);
    } catch (IOException e) {
      throw new InputException("cannot read the plug-in " + file + ": " + IoErrors.reason(e), e);
    }
  }

  /** Initialises the classes that declare policies, and returns those policies. */
  public static List<PolicyType> typesIn(PluginCode code) {
    ClassLoader loader = code.newLoader();
    var types = new LinkedHashSet<PolicyType>();
    for (Map.Entry<String, byte[]> entry : code.entries().entrySet()) {
      String path = entry.getKey();
      // A jar may hold whole libraries; only a class that names the type can have such a field.
      if (path.endsWith(CLASS)
          && !path.startsWith("META-INF/")
          && new String(entry.getValue(), StandardCharsets.ISO_8859_1).contains(FIELD_TYPE)) {
        String name = path.substring(0, path.length() - CLASS.length()).replace('/', '.');
        types.addAll(declaredIn(name, loader, code.file()));
      }
    }
    if (types.isEmpty()) {
      throw new InputException(
          code.file()
              + " has no policy; declare one in a field: static final PolicyType TYPE = PolicyType.of(\"my-policy\", MyPolicy::new);");
    }
    return List.copyOf(types);
  }

  private static List<PolicyType> declaredIn(String className, ClassLoader loader, Path file) {
    var types = new ArrayList<PolicyType>();
    try {
      Class<?> owner = Class.forName(className, false, loader);
      if (owner.getClassLoader() != loader) {
        return types; // A copy of one of Pagelab's own classes, packed into the jar.
      }
      for (Field field : owner.getDeclaredFields()) {
        if (field.getType() == PolicyType.class && Modifier.isStatic(field.getModifiers())) {
          field.setAccessible(true);
          if (field.get(null) instanceof PolicyType type) {
            types.add(type);
          }
        }
      }
      return types;
    } catch (UnsupportedClassVersionError e) {
      int java = Runtime.version().feature();
      throw new InputException(
          file + " was compiled for a newer Java; compile it with --release " + java, e);
    } catch (ReflectiveOperationException
        | LinkageError
        | AssertionError
        | StackOverflowError
        | SecurityException e) {
      Throwable cause =
          e instanceof ExceptionInInitializerError && e.getCause() != null ? e.getCause() : e;
      throw new InputException(file + ": cannot load " + className + ": " + cause, e);
    }
  }
}
