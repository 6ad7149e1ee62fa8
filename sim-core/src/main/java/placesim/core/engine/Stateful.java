package placesim.core.engine;

/** Has state that a checkpoint must hold. */
@FunctionalInterface
public interface Stateful {
    /** Passes every piece of state through the archive, in an order that belongs to the checkpoint format. */
    void archive(Archive archive);

    /** Makes {@code to} a copy of {@code from}, which must be built alike. No column is held a third time. */
    static void copy(Stateful from, Stateful to) {
        ColumnCopier copier = new ColumnCopier();
        from.archive(copier);
        copier.startFilling();
        to.archive(copier);
    }
}
