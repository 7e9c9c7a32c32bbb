package org.rustlike.tests;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.runners.Parameterized;
import org.junit.runners.model.RunnerScheduler;

/** Runs the cases of a parameterized test on all processors. */
public final class InParallel extends Parameterized {
    public InParallel(Class<?> testClass) throws Throwable {
        super(testClass);
        ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        setScheduler(new RunnerScheduler() {
            @Override
            public void schedule(Runnable testCase) {
                pool.execute(testCase);
            }

            @Override
            public void finished() {
                pool.close();
            }
        });
    }
}
