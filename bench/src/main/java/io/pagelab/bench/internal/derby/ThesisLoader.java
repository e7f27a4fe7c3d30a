package io.pagelab.bench.internal.derby;

import io.pagelab.storage.spi.DerbyModule;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Loads Derby 10.1.2.1, which the build packs as a nested jar, apart from the current Derby. It
 * gets its own copy of those classes of Pagelab that name Derby's, and shares the pool and the
 * policies.
 */
final class ThesisLoader extends URLClassLoader {
  private static final String JAR = "derby-10.1.2.1.jar";

  private ThesisLoader(URL jar) {
    super("derby-10.1", new URL[] {jar}, ClassLoader.getPlatformClassLoader());
  }

  static ThesisLoader unpackTo(Path folder) throws IOException {
    Path jar = folder.resolve(JAR);
    try (InputStream nested = resource(JAR)) {
      Files.copy(nested, jar);
    }
    return new ThesisLoader(jar.toUri().toURL());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!name.startsWith("io.pagelab.")) {
      return super.findClass(name);
    }
    if (!DerbyModule.linksToDerby(name)) {
      return ThesisLoader.class.getClassLoader().loadClass(name);
    }
    try (InputStream in = resource("/" + name.replace('.', '/') + ".class")) {
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static InputStream resource(String name) throws IOException {
    InputStream in = ThesisLoader.class.getResourceAsStream(name);
    if (in == null) {
      throw new IOException(name + " is missing from this build; build it with mvn package");
    }
    return in;
  }
}
