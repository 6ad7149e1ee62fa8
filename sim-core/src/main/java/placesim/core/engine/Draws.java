package placesim.core.engine;

/**
 * Random draws as pure functions of the seed, the event, the month and the agent.
 *
 * <p>No generator has a state, so neither the thread count nor the order of agents changes a draw, and a policy world
 * gets the baseline's draws. The mixing function is the 64-bit finaliser of SplitMix.
 */
public record Draws(long seed) {
    /** 2^64 over the golden ratio: multiples of it spread evenly. */
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** The key for one kind of event in one month. Events go by name, so that adding one leaves the rest alone. */
    public long key(String event, int month) {
        return bits(bits(mix(seed), event.hashCode()), month);
    }

    /** 64 random bits for one agent. They can serve as the key of that agent's further draws. */
    public static long bits(long key, long agent) {
        return mix(key + (agent + 1) * GOLDEN);
    }

    /** Uniform on [0, 1). */
    public static double uniform(long key, long agent) {
        return (bits(key, agent) >>> 11) * 0x1p-53;
    }

    /** Uniform on 0 to {@code bound - 1}. */
    public static int index(long key, long agent, int bound) {
        return (int) (((bits(key, agent) >>> 32) * bound) >>> 32);
    }

    /** Uniform on [0, 1) for any one agent, but evenly spread over neighbours, so that rounding errors cancel. */
    public static double spread(long key, long agent) {
        return ((key + agent * GOLDEN) >>> 11) * 0x1p-53;
    }

    private static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
