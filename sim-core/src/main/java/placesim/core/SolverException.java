package placesim.core;

/** A solver did not converge, or an economy left the range in which its equations hold. */
public final class SolverException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public SolverException(String message) {
        super(message);
    }
}
