package org.equidyn.jobs.merge;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.equidyn.core.error.BadInputException;
import org.equidyn.enumerate.run.Execution;
import org.equidyn.enumerate.run.Range;
import org.equidyn.jobs.Extent;
import org.equidyn.jobs.Job;
import org.equidyn.jobs.Shard;
import org.equidyn.jobs.ShardRecord;
import org.equidyn.jobs.TableForm;
import org.equidyn.jobs.output.FailureReason;

/**
 * Every shard of one job, once and in order.
 *
 * @param job the job
 * @param shards its shards
 */
public record ShardSet(Job job, List<ShardFile> shards) {
    private static final int MAX_FAULTS = 50;
    private static final String STANDARD_INPUT = "-";

    /**
     * Reads and checks some files. A folder stands for its files, and {@code -} for standard input.
     *
     * @throws BadInputException with a line for each fault
     */
    public static ShardSet read(List<String> files, InputStream standardInput, Execution execution) throws IOException {
        SetBuilder builder = new SetBuilder(execution);
        results(files).forEach(file -> builder.read(file, standardInput));
        return builder.finish();
    }

    /** The files of results. A pattern such as {@code part-*} also names the manifests, which are no repeats. */
    private static List<String> results(List<String> files) throws IOException {
        List<String> named = new ArrayList<>();
        for (String file : files) {
            named.addAll(Files.isDirectory(Path.of(file)) ? filesIn(Path.of(file)) : List.of(file));
        }
        Set<String> all = new HashSet<>(named);
        List<String> results = new ArrayList<>();
        for (String file : named) {
            String result = ShardFile.resultOf(file);
            if (result.equals(file) || all.add(result)) {
                results.add(result);
            }
        }
        return results;
    }

    private static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            List<String> found = entries.filter(Files::isRegularFile)
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .map(Path::toString)
                    .sorted()
                    .toList();
            if (found.isEmpty()) {
                throw new BadInputException(folder.toString(), 0, 0, "the folder has no file to merge");
            }
            return found;
        }
    }

    /** Writes the table of the whole job, in the form of the shards' tables. */
    public void joinTables(OutputStream out) throws IOException {
        TableForm form = job.table().orElseThrow();
        byte[] head = form.head(job.space().network());
        out.write(head);
        boolean started = false;
        for (ShardFile shard : shards) {
            long rows = shard.record().table().orElseThrow().bytes() - head.length - form.tail().length;
            if (started && rows > 0) {
                out.write(form.separator());
            }
            started |= rows > 0;
            try (InputStream in = Files.newInputStream(shard.table().orElseThrow())) {
                if (!Arrays.equals(in.readNBytes(head.length), head) || Extent.copy(in, rows, out) != rows) {
                    throw new BadInputException(shard.name(), 0, 0, "it changed while it was being merged");
                }
            }
        }
        out.write(form.tail());
    }

    /** The result of the whole job. */
    public String result() {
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

        void read(String file, InputStream standardInput) {
            boolean piped = file.equals(STANDARD_INPUT);
            String name = piped ? "standard input" : file;
            try {
                for (ShardFile shard : piped ? ShardFile.printed(name, standardInput) : ShardFile.read(file)) {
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
                faults.add(e.at(name, 0).getMessage());
            } catch (IOException e) {
                boolean ofAnother = e instanceof FileSystemException named && !name.equals(named.getFile());
                faults.add(name + ": " + (ofAnother ? ((FileSystemException) e).getFile() + ": " : "")
                        + FailureReason.of(e));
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
                reason = "it is one of " + String.format(Locale.ROOT, shards == 1 ? "%d shard" : "%,d shards", shards)
                        + ", and " + model.name() + " is one of "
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
