package org.minitri.lab.internal.compile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.minitri.lab.internal.worker.TestLimits;
import org.minitri.skeleton.internal.files.FileTrees;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Makes compiled code count the turns of its loops, and call {@link TestLimits} in place of {@code
 * System.exit}. An endless loop then costs a millisecond rather than a timeout and a new JVM, names
 * its line, and gets the same grade on a slow machine as on a fast one.
 */
public final class LimitInstrumenter {
  private static final String LIMITS = Type.getInternalName(TestLimits.class);

  private LimitInstrumenter() {}

  public static void addTo(Path classes) throws IOException {
    for (Path file : FileTrees.list(classes).values()) {
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(Files.readAllBytes(file))
          .accept(
              new ClassVisitor(Opcodes.ASM9, writer) {
                @Override
                public MethodVisitor visitMethod(
                    int access, String name, String type, String signature, String[] exceptions) {
                  return new Meter(super.visitMethod(access, name, type, signature, exceptions));
                }
              },
              0);
      Files.write(file, writer.toByteArray());
    }
  }

  private static final class Meter extends MethodVisitor {
    private final Set<Label> passed = new HashSet<>();

    Meter(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitLabel(Label label) {
      passed.add(label);
      super.visitLabel(label);
    }

    /** Every loop has a jump back. */
    @Override
    public void visitJumpInsn(int opcode, Label target) {
      if (passed.contains(target)) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, LIMITS, "turn", "()V", false);
      }
      super.visitJumpInsn(opcode, target);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String type, boolean isInterface) {
      if (owner.equals("java/lang/Thread") && name.equals("<init>") && type.endsWith("J)V")) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, LIMITS, "stackSize", "(J)J", false);
      }
      boolean exits = owner.equals("java/lang/System") && name.equals("exit");
      super.visitMethodInsn(opcode, exits ? LIMITS : owner, name, type, isInterface);
    }
  }
}
