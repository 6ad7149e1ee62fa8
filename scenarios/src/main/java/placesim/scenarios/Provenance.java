package placesim.scenarios;

/**
 * Where one input came from.
 *
 * @param detail the source or the method, in a few words
 */
public record Provenance(String input, Status status, String detail) {
    /** How far an input rests on measurement. */
    public enum Status {
        /** Taken from the user's data or a published source. */
        OBSERVED,
        /** Estimated from other data. */
        IMPUTED,
        /** Chosen, by us or by the user. */
        ASSUMED
    }
}
