package placesim.scenarios.input;

/** One row of a table, with the line on which it starts. Cells are trimmed. */
public record Row(int line, String[] cells) {
    /** Empty past the end of a short row. */
    public String cell(int column) {
        return column >= 0 && column < cells.length ? cells[column] : "";
    }

    public int filledCells() {
        int filled = 0;
        for (String cell : cells) {
            filled += cell.isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
