package org.equidyn.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs programs outside this process. */
final class Processes {
    private Processes() {}

    /** Runs a command in a folder, on the Java that runs the tests. */
    static Run run(Path folder, Object... command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("equidyn-errors", ".txt");
        ProcessBuilder builder =
                new ProcessBuilder(Arrays.stream(command).map(String::valueOf).toList());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        process.getOutputStream().close();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        Run run = new Run(process.waitFor(), out, Files.readString(errors));
        Files.delete(errors);
        return run;
    }
}
