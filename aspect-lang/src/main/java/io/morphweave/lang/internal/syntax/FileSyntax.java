package io.morphweave.lang.internal.syntax;

import io.morphweave.lang.internal.source.SourceFile;
import io.morphweave.typesystem.Diagnostic;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a file holds beyond Java.
 *
 * @param packagePrefix the package's internal name with a closing slash, or empty
 * @param hashes each {@code #} inside a name
 * @param prefixedNames every word that has a prefix
 * @param skipped the text that was in error and that ecj should not see
 * @param missingStatic the offsets of aspects' members that are not static and should be
 * @param isFatal whether an error leaves nothing of the file that could be compiled
 */
public record FileSyntax(
        SourceFile file,
        String packagePrefix,
        List<AspectSyntax> aspects,
        List<MorphSyntax> morphs,
        List<Span> hashes,
        List<Token> prefixedNames,
        List<Span> skipped,
        List<Integer> missingStatic,
        List<Diagnostic> diagnostics,
        boolean isFatal) {
    /** Those of the aspects, then those of the morphing classes. */
    public List<BlockSyntax> blocks() {
        return Stream.concat(
                        aspects.stream().map(AspectSyntax::blocks),
                        morphs.stream().map(MorphSyntax::blocks))
                .flatMap(List::stream)
                .toList();
    }
}
