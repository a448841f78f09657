import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * A step of the build: rewrites picocli's classes in a jar from the format of Java 5 to that of
 * Java 8, with the same code. Java verifies a class of the old format at every start, and a newer
 * one only once, as it goes into the class-data archive.
 */
final class ModernizePicocli {
  private ModernizePicocli() {}

  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
        Stream<Path> classes = Files.list(jar.getPath("picocli"))) {
      for (Path file : classes.toList()) {
        Files.write(file, modernized(Files.readAllBytes(file)));
      }
    }
  }

  private static byte[] modernized(byte[] old) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    ClassVisitor newVersion =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version, int access, String name, String generics, String parent, String[] also) {
            super.visit(Math.max(version, Opcodes.V1_8), access, name, generics, parent, also);
          }
        };
    new ClassReader(old).accept(newVersion, ClassReader.SKIP_FRAMES);
    return writer.toByteArray();
  }
}
