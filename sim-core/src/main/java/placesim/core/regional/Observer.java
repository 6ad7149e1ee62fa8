package placesim.core.regional;

/** Watches one world, of agents or of theory, without a say in it. The conditions are valid during the call only. */
public interface Observer {
    /** The conditions that hold through a month, as they stand at its start. */
    default void month(Conditions conditions) {}

    /** The conditions at the end of a December. */
    void yearEnd(Conditions conditions);

    /** Theory counts open establishments only for those who read them, since that takes as long as a month. */
    default boolean readsEstablishments() {
        return true;
    }
}
