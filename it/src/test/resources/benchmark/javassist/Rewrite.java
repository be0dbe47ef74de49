import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Collections;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import javassist.bytecode.ClassFile;

/** Parses each class of a jar and writes it, unchanged, to another. */
public class Rewrite {
  public static void main(String[] jars) throws IOException {
    try (var in = new ZipFile(jars[0]);
        var out = new ZipOutputStream(new BufferedOutputStream(new FileOutputStream(jars[1])))) {
      for (ZipEntry entry : Collections.list(in.entries())) {
        byte[] bytes = in.getInputStream(entry).readAllBytes();
        out.putNextEntry(new ZipEntry(entry.getName()));
        out.write(entry.getName().endsWith(".class") ? rewritten(bytes) : bytes);
      }
    }
  }

  private static byte[] rewritten(byte[] bytes) throws IOException {
    var result = new ByteArrayOutputStream();
    new ClassFile(new DataInputStream(new ByteArrayInputStream(bytes))).write(new DataOutputStream(result));
    return result.toByteArray();
  }
}
