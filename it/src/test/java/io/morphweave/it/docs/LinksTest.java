package io.morphweave.it.docs;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.filesIn;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A reader can reach each page, and each link leads somewhere. */
class LinksTest {
    private static final Path README = PROJECT.resolve("README.md");
    private static final Pattern CODE = Pattern.compile("(?s)```.*?```|`[^`]*`");
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]+))?\\)");

    @Test
    void theReadmeListsEveryPage() throws IOException {
        List<String> links = filesIn(Page.FOLDER, ".md").stream()
                .map(page -> "](docs/" + page.getFileName() + ") |")
                .toList();

        String readme = Files.readString(README);

        assertThat(links.stream().filter(link -> !readme.contains(link))).isEmpty();
    }

    @Test
    void everyLinkLeadsToAFileAndAHeading() throws IOException {
        List<Path> pages = new ArrayList<>(filesIn(Page.FOLDER, ".md"));
        pages.add(README);
        List<String> broken = new ArrayList<>();
        for (Path page : pages) {
            String prose = CODE.matcher(Files.readString(page)).replaceAll("");
            for (var link : LINK.matcher(prose).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target) || (link.group(2) != null && !hasAnchor(target, link.group(2)))) {
                    broken.add(page.getFileName() + ": " + link.group());
                }
            }
        }

        assertThat(broken).isEmpty();
    }

    private static boolean hasAnchor(Path page, String anchor) throws IOException {
        return Page.read(page).sections().stream()
                .map(section -> section.heading().toLowerCase(Locale.ROOT))
                .anyMatch(heading ->
                        heading.replaceAll("[^\\w -]", "").replace(' ', '-').equals(anchor));
    }
}
