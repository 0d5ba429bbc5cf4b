package org.equidyn.checker.engine;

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
import org.equidyn.checker.plan.PassingListener;
import org.equidyn.checker.plan.ScanSums;
import org.equidyn.core.error.LimitExceededException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Pace;
import org.equidyn.enumerate.run.Progress;
import org.equidyn.space.work.ParallelJob;
import org.jspecify.annotations.Nullable;

/**
 * Lets engines take turns at one scan until one is done. Each has threads of its own, which wait in their check for
 * cancellation while it is another's turn, so no work is lost.
 *
 * <p>The symbolic engine's time cannot be foreseen. The others are <i>steady</i>: their rate tells theirs. So the symbolic
 * one runs until it has taken nearly as long as the best steady one still needs, which then takes over. Either way the
 * scan takes about twice the better engine's time at worst. Until then the steady ones get short turns, to measure them.
 */
final class EngineTurns {
    private static final long TURN_MILLIS = 20;

    /** The share of a steady engine's time that the symbolic one gets first. Below 1, it allows for a wrong rate. */
    static final double PATIENCE = 0.9;

    /** The symbolic engine's seconds for each one that goes on measuring another; fewer where it gets less patience. */
    private static final double MEASURING = 12;

    /** Most symbolic scans are over within this, and start-up would make any rate wrong. */
    private static final double HEAD_START_SECONDS = 0.5;

    /**
     * A steady engine.
     *
     * @param guess its seconds, until its rate is known
     * @param lead so many seconds of its work are done without first waiting for the symbolic engine
     * @param patience the share of the rest that the symbolic engine gets first
     */
    record Entrant(Function<Execution, ScanSums> work, double guess, double lead, double patience) {
        Entrant(Function<Execution, ScanSums> work, double guess, double lead) {
            this(work, guess, lead, PATIENCE);
        }
    }

    private final Execution execution;
    private final @Nullable PassingListener listener;
    private final List<Player> players = new ArrayList<>();
    private volatile Player current;
    private volatile boolean over;
    private @Nullable ScanSums result;

    EngineTurns(
            Function<Execution, ScanSums> symbolic,
            List<Entrant> steady,
            Execution execution,
            @Nullable PassingListener listener) {
        this.execution = execution;
        this.listener = listener;
        players.add(new Player(new Entrant(symbolic, 0, 0), null));
        steady.forEach(entrant -> players.add(new Player(entrant, new Pace(entrant.guess()))));
        current = Collections.min(players, Comparator.comparingDouble(Player::claim));
    }

    /** The first result. If every engine is past a limit, the refusal of the last steady one, or else the symbolic one's. */
    ScanSums run() {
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

    private synchronized ScanSums outcome() {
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
        private final Entrant entrant;
        private final Stopwatch clock = new Stopwatch();

        /** Null for the symbolic engine. */
        private final @Nullable Pace pace;

        private volatile @Nullable LimitExceededException refusal;

        Player(Entrant entrant, @Nullable Pace pace) {
            this.entrant = entrant;
            this.pace = pace;
        }

        /** It is the turn of the player for which this is least. */
        double claim() {
            if (pace == null) {
                return clock.seconds();
            }
            // The first that passes may come at any moment, whatever the rate.
            boolean mayEndEarly = listener != null && listener.wantsFirstOnly();
            double measuring = MEASURING * entrant.patience() / PATIENCE;
            return Math.min(
                    finishing(pace), mayEndEarly ? clock.seconds() : HEAD_START_SECONDS + measuring * clock.seconds());
        }

        private double finishing(Pace known) {
            double spent = clock.seconds();
            return entrant.patience() * (known.totalSeconds(spent) - spent - entrant.lead());
        }

        void play(ParallelJob job) {
            try {
                Execution own = execution.withProgress(this).withCancellation(() -> awaitTurn(job));
                own.checkCancelled();
                finish(entrant.work().apply(own));
            } catch (LimitExceededException e) {
                if (listener != null) {
                    listener.throwIfFailed();
                }
                refusal = e;
            } catch (CancellationException e) {
                if (!over) {
                    throw e;
                }
            }
        }

        private void finish(ScanSums figures) {
            synchronized (EngineTurns.this) {
                result = over ? result : figures;
                over = true;
            }
        }

        /** Waits for this player's turn; returns whether the scan is over. */
        private boolean awaitTurn(ParallelJob job) {
            job.check();
            while (!over && !equals(current)) {
                pause(job);
            }
            return over;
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
