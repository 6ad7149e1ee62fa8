package placesim.core;

import java.util.List;

/** Mistakes in what a user supplied. Each one names its file, its line and the remedy. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final List<String> mistakes;

    public InputException(String mistake) {
        this(List.of(mistake));
    }

    public InputException(List<String> mistakes) {
        super(String.join("\n", mistakes));
        this.mistakes = List.copyOf(mistakes);
    }

    public List<String> mistakes() {
        return mistakes;
    }
}
