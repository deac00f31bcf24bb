package io.conjugate.api;

/**
 * The numbers of variables that a problem accepts.
 *
 * @param min the fewest
 * @param max the most; {@link Integer#MAX_VALUE} for no limit
 * @param multiple what every size is a multiple of
 */
public record Sizes(int min, int max, int multiple) {
    public Sizes {
        if (min < 1 || max < min || multiple < 1 || min % multiple != 0) {
            throw new IllegalArgumentException(
                    "sizes need 1 <= min <= max, with min a multiple of the third number; got " + min + ", " + max
                            + ", " + multiple);
        }
    }

    /** One size only. */
    public static Sizes exactly(int n) {
        return new Sizes(n, n, 1);
    }

    /** Any size from n up. */
    public static Sizes atLeast(int n) {
        return new Sizes(n, Integer.MAX_VALUE, 1);
    }

    /** Any positive multiple of a block size. */
    public static Sizes multiplesOf(int block) {
        return new Sizes(block, Integer.MAX_VALUE, block);
    }

    /** Whether n is one of these sizes. */
    public boolean contains(int n) {
        return min <= n && n <= max && n % multiple == 0;
    }

    /** The sizes in words that follow "n must be", such as "a multiple of 4". */
    @Override
    public String toString() {
        if (min == max) {
            return Integer.toString(min);
        }
        String range = max == Integer.MAX_VALUE ? "at least " + min : "from " + min + " to " + max;
        if (multiple == 1) {
            return range;
        }
        String kind = multiple == 2 ? "even" : "a multiple of " + multiple;
        return min == multiple && max == Integer.MAX_VALUE ? kind : kind + " and " + range;
    }
}
