package org.knime.core.util;

public class ThreadPool {
    private ThreadPool() {}

    public native int getMaxThreads();

    public native int getRunningThreads();
}
