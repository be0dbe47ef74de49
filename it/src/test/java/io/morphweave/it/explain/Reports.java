package io.morphweave.it.explain;

import static io.morphweave.it.Tools.PROJECT;
import static io.morphweave.it.Tools.morphweave;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads what {@code explain --format json} prints. */
final class Reports {
    static final Path SOURCES = PROJECT.resolve("it/src/test/resources/explain");

    private Reports() {}

    static JsonObject explain(Object... arguments) {
        return parse(morphweave("explain", "--format", "json", List.of(arguments))
                .succeeded()
                .out());
    }

    static JsonObject parse(String json) {
        return new GsonBuilder().setStrictness(Strictness.STRICT).create().fromJson(json, JsonObject.class);
    }

    /** The objects in the arrays along a path of field names. */
    static Stream<JsonObject> all(JsonObject root, String... path) {
        Stream<JsonObject> level = Stream.of(root);
        for (String name : path) {
            level = level.filter(object -> object.has(name))
                    .flatMap(object -> object.getAsJsonArray(name).asList().stream())
                    .map(JsonElement::getAsJsonObject);
        }
        return level;
    }

    static Stream<JsonObject> declarations(JsonObject report) {
        return all(report, "aspects", "declarations");
    }

    static String text(JsonObject object, String name) {
        return object.get(name).getAsString();
    }

    /** The name and descriptor of a match's {@code member} or {@code added}, after the match's class. */
    static String identity(JsonObject match, String which) {
        JsonObject member = match.getAsJsonObject(which);
        return text(match, "class") + "." + text(member, "name") + " " + text(member, "descriptor");
    }
}
