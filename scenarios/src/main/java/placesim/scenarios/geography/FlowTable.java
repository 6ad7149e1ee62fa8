package placesim.scenarios.geography;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import placesim.core.Flows;
import placesim.core.InputException;
import placesim.core.Range;
import placesim.scenarios.input.Mistakes;
import placesim.scenarios.input.Row;
import placesim.scenarios.input.Table;
import placesim.scenarios.input.TableSource;
import placesim.scenarios.input.Words;

/** Reads a user's table of flows between places. */
final class FlowTable {
    static final List<String> COLUMNS = List.of("origin", "destination", "count");

    private FlowTable() {}

    /** A row with an id that is not a place is a mistake, unless such rows are to be skipped. */
    static Flows read(TableSource source, boolean skipUnknown, PlaceIds ids, int places, Mistakes mistakes) {
        Table table = source.open(COLUMNS, mistakes);
        Flows.Builder flows = new Flows.Builder(places);
        Map<Long, Integer> lineOfPair = new HashMap<>();
        Map<String, Row> unknown = new LinkedHashMap<>();
        int blank = 0;
        int skipped = 0;
        for (Row row : table.rows()) {
            String from = table.text(row, "origin");
            String to = table.text(row, "destination");
            int origin = ids.find(from);
            int destination = ids.find(to);
            if (origin < 0 || destination < 0) {
                unknown.putIfAbsent(origin < 0 ? from : to, row);
                skipped++;
                continue;
            }
            Integer earlier = lineOfPair.putIfAbsent((long) origin * places + destination, row.line());
            if (earlier != null) {
                throw new InputException(
                        table.where(row) + ": the pair " + from + " to " + to + " is repeated; it first stands at line "
                                + earlier + ". Keep one row a pair, or pick rows with 'rows', such as {year: 2018}.");
            }
            double count = mistakes.attempt(() -> table.number(row, "count", Range.NOT_NEGATIVE))
                    .orElse(0.0);
            blank += Double.isNaN(count) ? 1 : 0;
            flows.add(origin, destination, count);
        }
        if (!unknown.isEmpty() && !skipUnknown) {
            Map.Entry<String, Row> first = unknown.entrySet().iterator().next();
            throw new InputException(table.where(first.getValue()) + ": " + Words.quote(first.getKey())
                    + " is not in the places table. "
                    + Words.nearest(first.getKey(), ids.all())
                            .map(id -> "The nearest id is " + Words.quote(id) + ". ")
                            .orElse("")
                    + (unknown.size() > 1
                            ? "In all, " + unknown.size() + " ids are not: " + Words.list(unknown.keySet()) + ". "
                            : "")
                    + "If such rows are totals or other areas, put 'unknown_places: skip' beside the table's 'file'.");
        }
        if (skipped > 0) {
            mistakes.warn(table.name() + ": left out " + Words.count(skipped, "row") + " whose places are unknown ("
                    + Words.list(unknown.keySet()) + ").");
        }
        if (blank > 0) {
            mistakes.warn(
                    table.name() + ": left out " + Words.count(blank, "pair") + " whose count is blank or suppressed.");
        }
        return flows.build();
    }
}
