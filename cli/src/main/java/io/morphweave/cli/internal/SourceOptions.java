package io.morphweave.cli.internal;

import io.morphweave.lang.CompileOptions;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What the commands that read sources share. */
final class SourceOptions {
    @Mixin
    ClassPathOption classPath = new ClassPathOption();

    @Option(
            names = {"--encoding", "-encoding"},
            paramLabel = "NAME",
            converter = EncodingParser.class,
            description = "The encoding of the sources that have no byte-order mark. By default, UTF-8.")
    Charset encoding = StandardCharsets.UTF_8;

    @Mixin
    ReleaseOptions target = new ReleaseOptions();

    CompileOptions of(List<Path> sources) {
        return new CompileOptions(sources, classPath.entries())
                .withEncoding(encoding)
                .withRelease(Objects.requireNonNullElse(
                        target.release, Runtime.version().feature()))
                .withEnablePreview(target.enablePreview);
    }

    static final class EncodingParser implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String name) {
            try {
                return Charset.forName(name);
            } catch (IllegalArgumentException unknown) {
                throw new TypeConversionException("this JDK knows no encoding '" + name
                        + "'; it knows, for example, UTF-8, windows-1252 and Shift_JIS");
            }
        }
    }
}
