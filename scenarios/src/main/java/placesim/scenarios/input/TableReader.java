package placesim.scenarios.input;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import placesim.core.InputException;

/** Finds the table in a file as people really save them: any common delimiter, a title above and notes below. */
public final class TableReader {
    private TableReader() {}

    /** The header is the row that has the most of the required columns. */
    public static Table read(
            byte[] bytes, String name, List<String> required, TableOptions options, Consumer<String> warnings) {
        byte[] unpacked = TextFiles.gunzip(bytes, name, Sheets.MOST_MEGABYTES);
        String text = TextFiles.decode(unpacked, name, options.encoding(), warnings);
        List<String> headers =
                required.stream().map(options::header).map(Words::fold).toList();
        char delimiter = ',';
        long bestScore = -1;
        for (char candidate : Sheets.DELIMITERS.toCharArray()) {
            for (Row row : Sheets.top(text, candidate)) {
                long score = score(row, headers);
                if (score > bestScore) {
                    bestScore = score;
                    delimiter = candidate;
                }
            }
        }
        return assemble(Sheets.split(text, delimiter, name), delimiter, name, required, options, warnings);
    }

    /** How much a row looks like the header: first by the names that it has, then by its width. */
    private static long score(Row row, List<String> headers) {
        Set<String> cells = Arrays.stream(row.cells()).map(Words::fold).collect(Collectors.toSet());
        return (headers.stream().filter(cells::contains).count() << 32) + row.filledCells();
    }

    private static Table assemble(
            List<Row> rows,
            char delimiter,
            String name,
            List<String> required,
            TableOptions options,
            Consumer<String> warnings) {
        if (rows.isEmpty()) {
            throw new InputException(
                    name + ":1: the table is empty. It needs the columns " + String.join(", ", required) + ".");
        }
        List<String> headers =
                required.stream().map(options::header).map(Words::fold).toList();
        int headerAt = 0;
        for (int k = 1; k < Math.min(rows.size(), Sheets.TOP_ROWS); k++) {
            headerAt = score(rows.get(k), headers) > score(rows.get(headerAt), headers) ? k : headerAt;
        }
        Row header = rows.get(headerAt);
        int end = rows.size();
        while (end > headerAt + 1 && isNote(rows.get(end - 1), header)) {
            end--;
        }
        if (end < rows.size()) {
            warnings.accept(
                    name + ": the text from line " + rows.get(end).line() + " on was taken for notes and left out.");
        }
        List<Row> body = rows.subList(headerAt + 1, end).stream()
                .filter(row -> !Arrays.equals(row.cells(), header.cells()))
                .toList();
        return new Table(name, header, body, delimiter, options)
                .having(required)
                .filtered();
    }

    /** Prose in the first cell, and too few cells or no numbers to be a row of the table. */
    private static boolean isNote(Row row, Row header) {
        String first = row.cell(0);
        boolean prose = first.startsWith("#")
                || first.endsWith(":")
                || (first.contains(" ") && Double.isNaN(NumberStyle.POINT.parse(first)));
        boolean marked = first.startsWith("#") || first.matches("(?is)(source|note)s?\\b.*:.*");
        boolean hasNumber = Arrays.stream(row.cells())
                .anyMatch(cell ->
                        !Double.isNaN(NumberStyle.POINT.parse(cell)) || !Double.isNaN(NumberStyle.COMMA.parse(cell)));
        return marked || (prose && !hasNumber && row.filledCells() < header.filledCells());
    }
}
