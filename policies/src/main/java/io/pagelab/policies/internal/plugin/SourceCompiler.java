package io.pagelab.policies.internal.plugin;

import io.pagelab.core.InputException;
import io.pagelab.core.Settings;
import io.pagelab.core.spi.Inputs;
import io.pagelab.policies.Policy;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** Compiles one source file against Pagelab, in memory. */
final class SourceCompiler {
  private static final int MAX_MEGABYTES = 16;
  private static final int ERRORS_SHOWN = 5;

  private SourceCompiler() {}

  /** Returns the class files by their paths. */
  static SortedMap<String, byte[]> compile(Path file) throws IOException {
    var source = new Source(file, read(file));
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new InputException(
          "this Java has no compiler for " + file + "; run Pagelab on a JDK, or give it a jar");
    }
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    // An empty source path keeps stray .java files on the class path out of the compilation.
    var options = List.of("-proc:none", "-sourcepath", "", "-classpath", classPath());
    try (var output = new Output(compiler.getStandardFileManager(null, Locale.ROOT, null))) {
      var task =
          compiler.getTask(new StringWriter(), output, diagnostics, options, null, List.of(source));
      if (!task.call()) {
        throw new InputException(report(file, diagnostics.getDiagnostics()));
      }
      return output.classes;
    }
  }

  private static String read(Path file) throws IOException {
    byte[] bytes;
    try (InputStream in = Inputs.asUtf8(Files.newInputStream(file), file.toString())) {
      bytes = in.readNBytes((MAX_MEGABYTES << 20) + 1);
    }
    if (bytes.length > MAX_MEGABYTES << 20) {
      throw new InputException(
          file + " is over " + MAX_MEGABYTES + " MB, the limit for a source file");
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    // What is not UTF-8 is in some legacy code page, which can only affect comments and strings.
    return text.indexOf('\uFFFD') < 0 ? text : new String(bytes, StandardCharsets.ISO_8859_1);
  }

  private static String classPath() {
    var entries = new LinkedHashSet<String>();
    // Inside a container or a test runner Pagelab need not be on the JVM's class path.
    for (Class<?> needed : List.of(Policy.class, Settings.class)) {
      CodeSource source = needed.getProtectionDomain().getCodeSource();
      try {
        if (source != null && source.getLocation().getProtocol().equals("file")) {
          entries.add(Path.of(source.getLocation().toURI()).toString());
        }
      } catch (URISyntaxException e) {
        throw new IllegalStateException("cannot locate Pagelab's classes: " + e.getMessage(), e);
      }
    }
    entries.add(System.getProperty("java.class.path"));
    return String.join(File.pathSeparator, entries);
  }

  private static String report(Path file, List<Diagnostic<? extends JavaFileObject>> all) {
    var errors = all.stream().filter(each -> each.getKind() == Diagnostic.Kind.ERROR).toList();
    var text = new StringBuilder(file + " does not compile:");
    for (var error : errors.subList(0, Math.min(errors.size(), ERRORS_SHOWN))) {
      text.append('\n').append(file);
      if (error.getLineNumber() != Diagnostic.NOPOS) {
        text.append(':').append(error.getLineNumber());
      }
      text.append(": ")
          .append(error.getMessage(Locale.ROOT).replaceAll("\\R\\s*", "; ").replaceAll(" +", " "));
    }
    if (errors.size() > ERRORS_SHOWN) {
      text.append("\nand ").append(errors.size() - ERRORS_SHOWN).append(" more");
    }
    return text.toString();
  }

  private static final class Source extends SimpleJavaFileObject {
    private final String text;

    Source(Path file, String text) {
      super(file.toUri(), Kind.SOURCE);
      this.text = text;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    /** As with {@code java File.java}, the file need not be named after its public class. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private static final class Output extends ForwardingJavaFileManager<JavaFileManager> {
    final SortedMap<String, byte[]> classes = new TreeMap<>();

    Output(JavaFileManager standard) {
      super(standard);
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
        Location location, String className, JavaFileObject.Kind kind, FileObject sibling) {
      return new SimpleJavaFileObject(URI.create("memory:///Plugin.class"), kind) {
        @Override
        public OutputStream openOutputStream() {
          return new ByteArrayOutputStream() {
            @Override
            public void close() {
              classes.put(className.replace('.', '/') + ".class", toByteArray());
            }
          };
        }
      };
    }
  }
}
