package placesim.scenarios.input;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import placesim.core.InputException;

/** Splits delimited text into rows of cells. What the rows mean is {@link Table}'s business. */
public final class Sheets {
    /** For a file on disk, and again once it is unpacked. The largest national files are a tenth of this. */
    public static final int MOST_MEGABYTES = 500;

    public static final int MOST_ROWS = 10_000_000;

    /** A header must stand within this many rows of the top. */
    static final int TOP_ROWS = 50;

    static final String DELIMITERS = ",;\t|";

    private Sheets() {}

    /** The rows that have any content. */
    public static List<Row> split(String text, char delimiter, String name) {
        return split(text, delimiter, name, MOST_ROWS + 1);
    }

    /** The first rows, or none if this delimiter makes no sense of them. */
    static List<Row> top(String text, char delimiter) {
        try {
            return split(text, delimiter, "", TOP_ROWS);
        } catch (InputException wrongDelimiter) {
            return text.lines()
                    .limit(TOP_ROWS)
                    .map(line -> new Row(
                            0, tidy(line.replace("\"", "").split(Pattern.quote(String.valueOf(delimiter)), -1))))
                    .toList();
        }
    }

    private static List<Row> split(String text, char delimiter, String name, int mostRows) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                Row row = new Row(line, tidy(record.values()));
                line = (int) parser.getCurrentLineNumber() + 1;
                if (row.filledCells() > 0) {
                    rows.add(row);
                }
                if (rows.size() >= mostRows) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException broken) {
            throw new InputException(
                    name + ":" + line + ": a quotation mark opens here and never closes. Close or remove it.");
        }
        requireFewEnough(rows.size(), name);
        return rows;
    }

    static void requireFewEnough(int rows, String name) {
        if (rows > MOST_ROWS) {
            throw new InputException(name + ": more than the limit of " + Words.count(MOST_ROWS, "row")
                    + ". Cut it down to what you need.");
        }
    }

    /** Trims cells, and undoes the two ways in which spreadsheets are told that a code is text: ="01001" and '01001. */
    static String[] tidy(String[] cells) {
        for (int k = 0; k < cells.length; k++) {
            String cell = cells[k].replace('\u00A0', ' ').strip();
            if (cell.length() > 2 && cell.startsWith("=\"") && cell.endsWith("\"")) {
                cell = cell.substring(2, cell.length() - 1);
            } else if (cell.length() > 1 && cell.charAt(0) == '\'' && "0123456789=+-@".indexOf(cell.charAt(1)) >= 0) {
                cell = cell.substring(1);
            }
            cells[k] = cell;
        }
        return cells;
    }
}
