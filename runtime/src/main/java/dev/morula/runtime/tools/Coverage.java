package dev.morula.runtime.tools;

import static java.util.Objects.requireNonNull;

import android.util.Log;
import dev.morula.dex.DexPath;
import dev.morula.protocol.files.AtomicFiles;
import dev.morula.protocol.folder.CoverageFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jacoco.core.instr.Instrumenter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Gives an app's translated classes JaCoCo's probes. */
public final class Coverage {
  private static final String PROBES = "dev/morula/runtime/jdk/AppProbes";

  private final Set<String> measured;
  private final Instrumenter instrumenter = new Instrumenter(Coverage::loadProbes);

  /**
   * Measures these classes, and leaves all of them for the report, which must also know those that
   * never run.
   */
  public Coverage(CoverageFolder folder, DexPath classes, Set<String> measured) throws IOException {
    this.measured = measured;
    if (!Files.exists(folder.classes())) {
      var content = new ByteArrayOutputStream();
      try (var jar = new ZipOutputStream(content)) {
        for (String name : measured) {
          jar.putNextEntry(new ZipEntry(name.replace('.', '/') + ".class"));
          jar.write(requireNonNull(classes.translate(name)));
        }
      }
      AtomicFiles.write(folder.classes(), content.toByteArray());
    }
  }

  public byte[] applyTo(String name, byte[] classFile) {
    try {
      return measured.contains(name) ? instrumenter.instrument(classFile, name) : classFile;
    } catch (IOException e) {
      Log.e("Coverage", name + " cannot take probes, and will show as not covered", e);
      return classFile;
    }
  }

  /** Returns how much of the stack the code needs. */
  private static int loadProbes(long classId, String className, int count, MethodVisitor code) {
    code.visitLdcInsn(classId);
    code.visitLdcInsn(className);
    code.visitLdcInsn(count);
    code.visitMethodInsn(Opcodes.INVOKESTATIC, PROBES, "of", "(JLjava/lang/String;I)[Z", false);
    return 4;
  }
}
