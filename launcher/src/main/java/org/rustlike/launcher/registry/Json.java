package org.rustlike.launcher.registry;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rustlike.launcher.manifest.ProjectError;

/** Reads the fields of JSON objects. One that is missing or of another type counts as absent. */
final class Json {
    private Json() {}

    static JsonObject object(String text, String origin) {
        try {
            return JsonParser.parseString(text).getAsJsonObject();
        } catch (JsonParseException | IllegalStateException wrong) {
            throw new ProjectError("`" + origin + "` is no JSON object");
        }
    }

    static @Nullable String string(JsonObject object, String key) {
        JsonElement value = object.get(key);
        return value != null && value.isJsonPrimitive() ? value.getAsString() : null;
    }

    static String string(JsonObject object, String key, String otherwise) {
        return Objects.requireNonNullElse(string(object, key), otherwise);
    }

    static boolean flag(JsonObject object, String key, boolean otherwise) {
        return Boolean.parseBoolean(string(object, key, Boolean.toString(otherwise)));
    }

    static JsonObject table(JsonObject object, String key) {
        return object.get(key) instanceof JsonObject table ? table : new JsonObject();
    }

    static List<JsonElement> array(JsonObject object, String key) {
        JsonElement value = object.get(key);
        return value != null && value.isJsonArray() ? value.getAsJsonArray().asList() : List.of();
    }

    static List<String> strings(JsonObject object, String key) {
        return array(object, key).stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .toList();
    }
}
