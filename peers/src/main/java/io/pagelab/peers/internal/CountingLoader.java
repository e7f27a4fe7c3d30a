package io.pagelab.peers.internal;

import java.io.IOException;
import java.io.InputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Loads Pagelab afresh, with every array access of a policy reported to {@link Accesses}. */
final class CountingLoader extends ClassLoader {
  CountingLoader() {
    super(CountingLoader.class.getClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("io.pagelab.")) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] plain = in.readAllBytes();
      byte[] code = name.startsWith("io.pagelab.policies.") ? counting(plain) : plain;
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static byte[] counting(byte[] plain) {
    var writer = new ClassWriter(0);
    var methods =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Counter(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(plain).accept(methods, 0);
    return writer.toByteArray();
  }

  private static final class Counter extends MethodVisitor {
    Counter(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitInsn(int opcode) {
      boolean loads = opcode >= Opcodes.IALOAD && opcode <= Opcodes.SALOAD;
      boolean stores = opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE;
      if (loads || stores) {
        String owner = Type.getInternalName(Accesses.class);
        super.visitMethodInsn(Opcodes.INVOKESTATIC, owner, "add", "()V", false);
      }
      super.visitInsn(opcode);
    }
  }
}
