/** Long work as jobs that run in pieces, and the files that store the pieces' results: shards and checkpoints. */
@NullMarked
package org.equidyn.jobs;

import org.jspecify.annotations.NullMarked;
