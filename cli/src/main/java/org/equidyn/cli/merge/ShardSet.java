package org.equidyn.cli.merge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equidyn.cli.io.Console;
import org.equidyn.cli.io.Failure;
import org.equidyn.cli.io.InputOptions;
import org.equidyn.cli.job.Job;
import org.equidyn.cli.job.Shard;
import org.equidyn.cli.job.ShardRecord;
import org.equidyn.cli.text.Words;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;

/**
 * Every shard of one job, once and in order.
 *
 * @param job the job
 * @param shards its shards
 */
record ShardSet(Job job, List<ShardFile> shards) {
    private static final int MAX_FAULTS = 50;

    /**
     * Reads and checks some files.
     *
     * @throws BadInputException with a line for each fault
     */
    static ShardSet read(List<String> files, Console console, Execution execution) {
        SetBuilder checker = new SetBuilder(execution);
        files.forEach(file -> checker.read(file, console));
        return checker.finish();
    }

    /** The result of the whole job. */
    String result() {
        return shards.stream()
                .map(shard -> shard.record().result())
                .reduce(job::join)
                .orElseThrow();
    }

    /** What the shards of one run have in common. */
    private record Origin(String job, long shards, Range positions, boolean table) {}

    private static final class SetBuilder {
        private final Execution execution;
        private final Map<String, Job> jobs = new HashMap<>();
        private final Map<String, String> ids = new HashMap<>();
        private final Map<Origin, List<ShardFile>> byOrigin = new LinkedHashMap<>();
        private final List<String> faults = new ArrayList<>();

        SetBuilder(Execution execution) {
            this.execution = execution;
        }

        void read(String file, Console console) {
            try {
                for (ShardFile shard : ShardFile.read(file, console)) {
                    ShardRecord record = shard.record();
                    String id = ids.computeIfAbsent(
                            record.recipe(), recipe -> jobOf(shard).id());
                    Origin origin = new Origin(
                            id,
                            record.shard().of(),
                            record.positions(),
                            shard.table().isPresent());
                    byOrigin.computeIfAbsent(origin, key -> new ArrayList<>()).add(shard);
                }
            } catch (BadInputException e) {
                faults.add(e.at(InputOptions.nameOf(file), 0).getMessage());
            } catch (IOException e) {
                faults.add(Failure.of(e).in(InputOptions.nameOf(file)).message());
            }
        }

        private Job jobOf(ShardFile shard) {
            return jobs.computeIfAbsent(shard.record().recipe(), recipe -> Job.read(recipe, execution));
        }

        /** The run that most files belong to is taken to be the one that was meant. */
        ShardSet finish() {
            List<ShardFile> meant = new ArrayList<>(byOrigin.values().stream()
                    .reduce(List.of(), (most, other) -> other.size() > most.size() ? other : most));
            if (!meant.isEmpty()) {
                meant.sort(
                        Comparator.comparingLong(shard -> shard.record().shard().index()));
                checkEachOnce(meant);
                byOrigin.values().stream()
                        .filter(group -> !meant.contains(group.get(0)))
                        .forEach(group -> refuseStrangers(group, meant.get(0)));
            }
            if (!faults.isEmpty()) {
                throw new BadInputException("cannot merge:\n  "
                        + String.join("\n  ", faults.subList(0, Math.min(faults.size(), MAX_FAULTS)))
                        + (faults.size() > MAX_FAULTS ? "\n  and " + (faults.size() - MAX_FAULTS) + " more" : ""));
            }
            return new ShardSet(jobOf(meant.get(0)), meant);
        }

        private void refuseStrangers(List<ShardFile> group, ShardFile model) {
            ShardFile first = group.get(0);
            long shards = first.record().shard().of();
            String reason;
            Optional<String> difference = jobOf(model).difference(jobOf(first));
            if (difference.isPresent()) {
                reason = "it is from a job with " + difference.get() + " than " + model.name();
            } else if (shards != model.record().shard().of()) {
                reason = "it is one of " + Words.count(shards, "shard") + ", and " + model.name() + " is one of "
                        + model.record().shard().of();
            } else if (first.table().isPresent() != model.table().isPresent()) {
                reason = "one of it and " + model.name() + " is a table and the other a summary; merge each kind apart";
            } else {
                reason = "its job has other positions than that of " + model.name();
            }
            group.forEach(shard -> faults.add(shard.name() + ": " + reason));
        }

        private void checkEachOnce(List<ShardFile> sorted) {
            long of = sorted.get(0).record().shard().of();
            List<String> gaps = new ArrayList<>();
            long expected = 1;
            for (int place = 0; place < sorted.size(); place++) {
                Shard shard = sorted.get(place).record().shard();
                if (shard.index() < expected) {
                    faults.add("shard " + shard + " is repeated, in "
                            + sorted.get(place - 1).name() + " and in "
                            + sorted.get(place).name());
                }
                addGap(expected, shard.index() - 1, gaps);
                expected = shard.index() + 1;
            }
            addGap(expected, of, gaps);
            String list = String.join(",", gaps);
            if (!gaps.isEmpty()) {
                // First, so that it is never cut off, and as a batch scheduler takes a list of tasks.
                faults.add(
                        0,
                        list.matches("[0-9]+")
                                ? "shard " + list + "/" + of + " is missing"
                                : "shards " + list + " of " + of + " are missing");
            }
        }

        private static void addGap(long first, long last, List<String> gaps) {
            if (first <= last) {
                gaps.add(first == last ? Long.toString(first) : first + "-" + last);
            }
        }
    }
}
