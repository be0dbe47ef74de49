package io.morphweave.lang.internal.jdt;

import io.morphweave.typesystem.internal.model.ClassType;
import io.morphweave.typesystem.internal.model.JvmSignatures;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFileReader;
import org.eclipse.jdt.internal.compiler.classfmt.ClassFormatException;

/** A class file that reads as if it had further interfaces. */
final class GraftedClassFile extends ClassFileReader {
    private final List<ClassType> added;

    GraftedClassFile(byte[] bytes, char[] fileName, List<ClassType> added) throws ClassFormatException {
        super(bytes, fileName);
        this.added = added;
    }

    @Override
    public char[][] getInterfaceNames() {
        return Stream.concat(
                        Grafts.listOf(super.getInterfaceNames()).stream(),
                        added.stream().map(type -> type.name().toCharArray()))
                .toArray(char[][]::new);
    }

    @Override
    public char[] getGenericSignature() {
        char[] written = super.getGenericSignature();
        StringBuilder signature = new StringBuilder();
        if (written != null) {
            signature.append(written);
        } else {
            Stream.concat(Stream.<char[]>of(getSuperclassName()), Grafts.listOf(super.getInterfaceNames()).stream())
                    .forEach(name -> signature.append('L').append(name).append(';'));
        }
        added.forEach(type -> signature.append(JvmSignatures.of(type)));
        return signature.toString().toCharArray();
    }
}
