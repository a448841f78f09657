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
 * A step of the build: rewrites the classes in a jar that have the format of Java 5, as those of
 * picocli and ASM do, in that of Java 8, with the same code. Only then can they be linked ahead in
 * the class-data archive. Left as they are, Java 17 calls the wrong methods of those that it takes
 * from the archive for the boot class path.
 */
final class ModernizeClasses {
  private static final int VERSION_OFFSET = 6;

  private ModernizeClasses() {}

  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]));
        Stream<Path> files = Files.walk(jar.getPath("/"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassReader reader = new ClassReader(Files.readAllBytes(file));
        if (reader.readShort(VERSION_OFFSET) < Opcodes.V1_7) {
          Files.write(file, modernized(reader));
        }
      }
    }
  }

  private static byte[] modernized(ClassReader old) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    ClassVisitor newVersion =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version, int access, String name, String generics, String parent, String[] also) {
            super.visit(Opcodes.V1_8, access, name, generics, parent, also);
          }
        };
    old.accept(newVersion, ClassReader.SKIP_FRAMES);
    return writer.toByteArray();
  }
}
