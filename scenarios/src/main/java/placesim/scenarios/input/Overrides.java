package placesim.scenarios.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import placesim.core.InputException;

/** Changes one key of a YAML tree, as {@code --set shocks.0.jobs=500} does. List items count from 0. */
public final class Overrides {
    private static final int DEEPEST = 20;

    private Overrides() {}

    /** Applies {@code key=value}, where the value is YAML. */
    public static Value apply(Value root, String setting, Mistakes mistakes) {
        String where = "--set " + Words.quote(setting);
        int equals = setting.indexOf('=');
        List<String> path = List.of(setting.substring(0, Math.max(0, equals))
                .strip()
                .replace("]", "")
                .split("[.\\[]", -1));
        if (path.contains("") || path.size() > DEEPEST) {
            throw new InputException(where + ": write key=value, such as parameters.taste_dispersion=0.03.");
        }
        return put(root, path, YamlFiles.parseInline(setting.substring(equals + 1), where, mistakes), where);
    }

    private static Value put(Value into, List<String> path, Value value, String where) {
        if (path.isEmpty()) {
            return value;
        }
        String key = path.get(0);
        List<String> rest = path.subList(1, path.size());
        if (into instanceof Value.Items list) {
            int index = key.matches("\\d{1,6}") ? Integer.parseInt(key) : -1;
            if (index < 0 || index >= list.items().size()) {
                throw new InputException(where + ": " + Words.quote(key) + " is not in a list of "
                        + Words.count(list.items().size(), "item") + ". Give the item's number, counting from 0.");
            }
            List<Value> items = new ArrayList<>(list.items());
            items.set(index, put(items.get(index), rest, value, where));
            return new Value.Items(items, list.where());
        }
        Value.Keys keys = into instanceof Value.Keys existing ? existing : Value.Keys.empty(where);
        Map<String, Value> entries = new LinkedHashMap<>(keys.entries());
        Map<String, String> keyLines = new HashMap<>(keys.keyLines());
        entries.put(key, put(entries.getOrDefault(key, Value.Keys.empty(where)), rest, value, where));
        keyLines.putIfAbsent(key, where);
        return new Value.Keys(entries, keyLines, keys.where());
    }
}
