package io.conjugate.core.internal.checkpoint;

import io.conjugate.api.BadInputException;
import io.conjugate.api.Resumable;
import java.lang.reflect.Array;
import java.util.Map;
import java.util.TreeMap;

/**
 * A copy of a run's state, as named arrays of doubles or floats. Each part of the run lists its fields once, in a method
 * {@code exchange}, which saves them or restores them as the archive says. A name that the archive lacks leaves its field
 * as it is, so a later release may add fields. The names are the format of a checkpoint: never change one.
 */
public final class Archive {
    final Map<String, Object> entries;
    private final boolean restoring;
    private final String prefix;

    Archive(Map<String, Object> entries, boolean restoring, String prefix) {
        this.entries = entries;
        this.restoring = restoring;
        this.prefix = prefix;
    }

    /** An archive to save to. Saving again reuses its arrays. */
    public static Archive empty() {
        return new Archive(new TreeMap<>(), false, "");
    }

    public boolean restoring() {
        return restoring;
    }

    /** The same archive, with the name of a part before every name. */
    public Archive part(String name) {
        return new Archive(entries, restoring, prefix + name + ".");
    }

    public double number(String name, double value) {
        return numbers(name, value)[0];
    }

    public int count(String name, int value) {
        return (int) number(name, value);
    }

    /** Exact up to 2⁵³. */
    public long count(String name, long value) {
        return (long) number(name, (double) value);
    }

    public boolean flag(String name, boolean value) {
        return number(name, value ? 1 : 0) == 1;
    }

    /** For an array whose length may change. The archive keeps the array itself. */
    public double[] numbers(String name, double... values) {
        if (restoring) {
            return (double[]) entries.getOrDefault(prefix + name, values);
        }
        entries.put(prefix + name, values);
        return values;
    }

    /** Copies from or to an array of doubles or floats. */
    public void vector(String name, Object array) {
        int length = Array.getLength(array);
        if (!restoring) {
            Object copy = entries.computeIfAbsent(
                    prefix + name, unused -> Array.newInstance(array.getClass().componentType(), length));
            System.arraycopy(array, 0, copy, 0, length);
        } else if (entries.containsKey(prefix + name)) {
            System.arraycopy(entries.get(prefix + name), 0, array, 0, length);
        }
    }

    /** The state of what a plugin's {@code start} returned, which has none if that was the plugin itself. */
    public void plugin(String name, Object plugin, Object started) {
        if (started instanceof Resumable state) {
            double[] saved = numbers(name, state.save());
            if (restoring) {
                state.restore(saved);
            }
        } else if (!started.equals(plugin)) {
            throw new BadInputException("A run with " + plugin.getClass().getName() + " cannot have a checkpoint, since"
                    + " the plugin's state cannot be saved. Let the object that its start method returns implement"
                    + " Resumable, or run with no checkpoint.");
        }
    }
}
