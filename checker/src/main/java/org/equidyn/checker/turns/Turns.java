package org.equidyn.checker.turns;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Pace;
import org.equidyn.enumerate.run.Progress;
import org.equidyn.space.work.OutOfReachException;
import org.equidyn.space.work.ParallelJob;
import org.jspecify.annotations.Nullable;

/**
 * Lets ways to one result take turns until one is done. Each has threads of its own, which wait at a {@linkplain Execution#poll poll}
 * while it is another's turn, so no work is lost.
 *
 * <p>One way's time U cannot be foreseen. The others are <i>steady</i>, and get short turns to measure their rate. Once the first has
 * taken its share of the time S that the best steady one still needs, that one takes over. If rates hold, and but for the measuring:
 *
 * <pre>
 *   time &lt;= min( (1 + patience) S ,  (1 + 1 / patience) U + lead )
 * </pre>
 */
public final class Turns<T> {
    private static final long TURN_MILLIS = 20;

    /** The unforeseeable way's seconds for each one that goes on measuring another; fewer where it gets less patience. */
    private static final double MEASURING = 12;

    /** Most symbolic scans are over within this, and start-up would make any rate wrong. */
    private static final double HEAD_START_SECONDS = 0.5;

    /** When a way may be done. */
    public enum Ending {
        /** When its progress is complete. */
        AT_THE_END,
        /** At any moment, as a search for one thing is. */
        ANY_TIME
    }

    private final Execution execution;
    private final Ending ending;
    private final List<Player> players = new ArrayList<>();
    private volatile Player current;
    private volatile boolean over;
    private @Nullable T result;

    /** The turns of an unforeseeable way and some steady ones. */
    public Turns(Function<Execution, T> unforeseeable, List<Entrant<T>> steady, Ending ending, Execution execution) {
        this.execution = execution;
        this.ending = ending;
        players.add(new Player(new Entrant<>(unforeseeable), null));
        steady.forEach(entrant -> players.add(new Player(entrant, new Pace(entrant.guess()))));
        current = Collections.min(players, Comparator.comparingDouble(Player::claim));
    }

    /** The first result. If every way is out of reach, the last one says why. */
    public T run() {
        if (players.size() == 1) {
            return current.entrant.work().apply(execution);
        }
        ParallelJob job = new ParallelJob(execution, BigInteger.ZERO);
        AtomicInteger next = new AtomicInteger();
        job.runTogether(players.size() + 1, 0, () -> {
            int number = next.getAndIncrement();
            try {
                if (number == players.size()) {
                    referee(job);
                } else {
                    players.get(number).play(job);
                }
            } finally {
                wake();
            }
        });
        return outcome();
    }

    private synchronized void wake() {
        notifyAll();
    }

    private synchronized T outcome() {
        if (result != null) {
            return result;
        }
        // The refusal for a single class of a sample tells more than that for the whole space.
        throw Objects.requireNonNull(players.get(players.size() - 1).refusal);
    }

    private synchronized void referee(ParallelJob job) {
        while (!over) {
            Optional<Player> chosen = players.stream()
                    .filter(player -> player.refusal == null)
                    .min(Comparator.comparingDouble(Player::claim));
            if (chosen.isEmpty()) {
                return;
            }
            if (!chosen.get().equals(current)) {
                current.clock.stop();
                current = chosen.get();
                notifyAll();
            }
            current.clock.start();
            pause(job);
        }
    }

    @SuppressWarnings("WaitNotInLoop") // the loops are in the callers
    private synchronized void pause(ParallelJob job) {
        try {
            wait(TURN_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        job.check();
    }

    private final class Player implements Progress {
        private final Entrant<T> entrant;
        private final Stopwatch clock = new Stopwatch();

        /** Null for the unforeseeable way. */
        private final @Nullable Pace pace;

        private volatile @Nullable OutOfReachException refusal;

        Player(Entrant<T> entrant, @Nullable Pace pace) {
            this.entrant = entrant;
            this.pace = pace;
        }

        /** It is the turn of the player for which this is least. */
        double claim() {
            if (pace == null) {
                return clock.seconds();
            }
            double measuring = MEASURING * entrant.patience() / Entrant.EVEN;
            return Math.min(
                    finishing(pace),
                    ending == Ending.ANY_TIME ? clock.seconds() : HEAD_START_SECONDS + measuring * clock.seconds());
        }

        private double finishing(Pace known) {
            double spent = clock.seconds();
            return entrant.patience() * (known.totalSeconds(spent) - spent - entrant.lead());
        }

        void play(ParallelJob job) {
            try {
                Execution own = job.execution().withProgress(this).withPoll(() -> awaitTurn(job));
                own.poll();
                finish(entrant.work().apply(own));
            } catch (OutOfReachException e) {

                refusal = e;
            } catch (CancellationException e) {
                if (!over) {
                    throw e;
                }
            }
        }

        private void finish(T found) {
            synchronized (Turns.this) {
                result = over ? result : found;
                over = true;
            }
        }

        private void awaitTurn(ParallelJob job) {
            while (!over && !equals(current)) {
                pause(job);
            }
            if (over) {
                throw new CancellationException("another way is done");
            }
        }

        /** The user hears of the engine that is expected to finish. */
        private boolean leads() {
            return players.stream()
                    .filter(player -> player.refusal == null)
                    .min(Comparator.comparingDouble(
                            player -> player.pace == null ? player.clock.seconds() : player.finishing(player.pace)))
                    .filter(this::equals)
                    .isPresent();
        }

        @Override
        public void report(BigInteger done, BigInteger total) {
            if (pace != null) {
                pace.add(clock.seconds(), done, total);
            }
            synchronized (players) {
                if (!over && (leads() || done.equals(total))) {
                    execution.progress().report(done, total);
                }
            }
        }

        @Override
        public void phase(String description) {
            synchronized (players) {
                execution.progress().phase(description);
            }
        }
    }
}
