package io.morphweave.maven.internal;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Carries values between two JVMs with the same classes: whatever is serialisable, and records, paths and charsets. */
final class Wire {
    private Wire() {}

    static void write(Object value, Path file) throws IOException {
        try (ObjectOutputStream out = new Output(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeObject(value);
        }
    }

    static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            return in.readObject();
        } catch (ClassNotFoundException e) {
            throw new IOException(e);
        }
    }

    private static final class Output extends ObjectOutputStream {
        Output(OutputStream out) throws IOException {
            super(out);
            enableReplaceObject(true);
        }

        @Override
        protected Object replaceObject(Object value) throws IOException {
            if (value instanceof Path path) {
                return new PathForm(path.toString());
            }
            if (value instanceof Charset charset) {
                return new CharsetForm(charset.name());
            }
            return value instanceof Record && !(value instanceof Serializable) ? RecordForm.of(value) : value;
        }
    }

    private record PathForm(String name) implements Serializable {
        private Object readResolve() {
            return Path.of(name);
        }
    }

    private record CharsetForm(String name) implements Serializable {
        private Object readResolve() {
            return Charset.forName(name);
        }
    }

    private record RecordForm(Class<?> type, List<Object> values) implements Serializable {
        static RecordForm of(Object record) throws IOException {
            List<Object> values = new ArrayList<>();
            try {
                for (RecordComponent component : record.getClass().getRecordComponents()) {
                    values.add(component.getAccessor().invoke(record));
                }
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
            return new RecordForm(record.getClass(), values);
        }

        private Object readResolve() throws IOException {
            Class<?>[] types = Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getType)
                    .toArray(Class<?>[]::new);
            try {
                return type.getDeclaredConstructor(types).newInstance(values.toArray());
            } catch (ReflectiveOperationException e) {
                throw new IOException(e);
            }
        }
    }
}
