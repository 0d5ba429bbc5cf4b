package org.equidyn.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.equidyn.core.error.BadInputException;
import org.equidyn.formats.NetworkFile;
import org.equidyn.formats.jsonline.JsonLine;
import org.jspecify.annotations.Nullable;

/**
 * One piece of work on each of many model files, in parallel. A file that fails is reported and does not lose the rest.
 *
 * @param results each good file's result, in the order of the files
 * @param failures each other file's failure
 */
public record Batch<T>(Map<String, T> results, Map<String, Failure> failures) {
    private record Outcome<T>(
            @Nullable T result, @Nullable Failure failure, List<String> notes, List<String> warnings) {}

    /** Does the work on the files, and on the models in the folders, that the arguments name. */
    public static <T> Batch<T> run(
            Console console, InputOptions input, List<String> arguments, int threads, Function<ModelFile, T> work)
            throws IOException {
        input.format(); // a bad option is one error, not one a file
        input.charset();
        input.byNames();
        List<String> files = FileList.expand(arguments);
        Set<String> named = new HashSet<>(arguments);
        Batch<T> batch = new Batch<>(new LinkedHashMap<>(), new LinkedHashMap<>());
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try (ProgressBar progress = new ProgressBar(console, "files")) {
            List<CompletableFuture<Outcome<T>>> outcomes = new ArrayList<>();
            for (String file : files) {
                outcomes.add(CompletableFuture.supplyAsync(() -> attempt(console, input, file, work), workers));
            }
            for (int i = 0; i < files.size(); i++) {
                String file = files.get(i);
                batch.add(console, file, outcomes.get(i).join(), named.contains(file));
                progress.update(i + 1, files.size());
            }
        } finally {
            workers.shutdownNow();
        }
        return batch;
    }

    private static <T> Outcome<T> attempt(
            Console console, InputOptions input, String file, Function<ModelFile, T> work) {
        try {
            if (FileList.isFolder(file)) {
                throw new BadInputException(
                        Files.isReadable(Path.of(file)) ? "the folder holds no model file" : "permission denied");
            }
            NetworkFile source = input.readQuietly(console, file);
            return new Outcome<>(work.apply(ModelFile.of(file, source)), null, source.notes(), source.warnings());
        } catch (RuntimeException | VirtualMachineError e) {
            return new Outcome<>(null, Failure.of(e).in(InputOptions.nameOf(file)), List.of(), List.of());
        }
    }

    private void add(Console console, String file, Outcome<T> outcome, boolean named) {
        outcome.notes().forEach(console::note);
        outcome.warnings().forEach(console::warn);
        T result = outcome.result();
        Failure failure = outcome.failure();
        if (result != null) {
            results.put(file, result);
        } else if (failure != null && !named && mayBeOtherData(file) && failure.status() == ExitStatus.BAD_INPUT) {
            console.note("skipped " + failure.message());
        } else if (failure != null) {
            console.error(failure.message());
            failures.put(file, failure);
        }
    }

    /** Folders of models often hold other data under these extensions, or networks that are no models. */
    private static boolean mayBeOtherData(String file) {
        return file.toLowerCase(Locale.ROOT)
                .matches(
                        "(?s).*[.](json|xml|rules|booleannet|boolsim|edges|topo|smb|smbionet|tremppi|bma|bnd|maboss|graphml|cnet)");
    }

    /** Done if every file was good, and otherwise the status of the first that was not. */
    public int status() {
        return failures.values().stream().findFirst().map(Failure::status).orElse(ExitStatus.DONE);
    }

    /** Adds the member {@code errors} to a JSON object. */
    public void writeErrors(JsonLine json) throws IOException {
        json.array("errors");
        for (Map.Entry<String, Failure> failure : failures.entrySet()) {
            json.object().put("file", failure.getKey());
            json.put("message", failure.getValue().message()).end();
        }
        json.end();
    }
}
