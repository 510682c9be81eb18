/* Counts what a process asks of OpenCL. Loaded with LD_PRELOAD by benchmarks/devices.py. */
#include <dlfcn.h>
#include <stddef.h>

long launches, blocking_transfers;

#define DRIVER(name) \
    static __typeof__(name) *driver; \
    if (!driver) driver = dlsym(dlopen("libOpenCL.so.1", RTLD_NOW), #name)

int clEnqueueNDRangeKernel(void *queue, void *kernel, unsigned dimensions, void *offset, void *size, void *group,
                           unsigned waits, void *events, void *event) {
    DRIVER(clEnqueueNDRangeKernel);
    launches++;
    return driver(queue, kernel, dimensions, offset, size, group, waits, events, event);
}

int clEnqueueReadBuffer(void *queue, void *buffer, unsigned blocks, size_t offset, size_t size, void *host,
                        unsigned waits, void *events, void *event) {
    DRIVER(clEnqueueReadBuffer);
    blocking_transfers += blocks != 0;
    return driver(queue, buffer, blocks, offset, size, host, waits, events, event);
}

int clEnqueueWriteBuffer(void *queue, void *buffer, unsigned blocks, size_t offset, size_t size, void *host,
                         unsigned waits, void *events, void *event) {
    DRIVER(clEnqueueWriteBuffer);
    blocking_transfers += blocks != 0;
    return driver(queue, buffer, blocks, offset, size, host, waits, events, event);
}
