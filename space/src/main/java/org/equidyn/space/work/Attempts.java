package org.equidyn.space.work;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Work by methods that may be {@linkplain OutOfReachException out of reach}. */
public final class Attempts {
    private Attempts() {}

    /** A method's result; nothing if it is out of reach, or gives null. */
    public static <T> Optional<T> tried(Supplier<? extends @Nullable T> method) {
        try {
            return Optional.ofNullable(method.get());
        } catch (OutOfReachException e) {
            return Optional.empty();
        }
    }

    /** The result of the first of some methods that is in reach. If none is, the last one says why. */
    public static <T> T firstOf(List<Supplier<T>> methods) {
        return methods.size() == 1
                ? methods.get(0).get()
                : Attempts.<T>tried(methods.get(0)).orElseGet(() -> firstOf(methods.subList(1, methods.size())));
    }

    /** A method's result. If it is out of reach, the reason says first what could not be done. */
    public static <T> T naming(Supplier<String> task, Supplier<T> method) {
        try {
            return method.get();
        } catch (OutOfReachException e) {
            throw new OutOfReachException("cannot " + task.get() + ": " + e.getMessage());
        }
    }
}
