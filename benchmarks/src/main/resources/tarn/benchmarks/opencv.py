"""Prints the median milliseconds of OpenCV's distance transform or blur at 2049 x 2049."""
import statistics
import sys
import timeit

import cv2
import numpy

work, threads = sys.argv[1], int(sys.argv[2])
cv2.setNumThreads(threads)
hills = cv2.resize(
    numpy.random.default_rng(1).random((24, 24), numpy.float32), (2049, 2049), interpolation=cv2.INTER_CUBIC
)
mask = (hills < 0.7).astype(numpy.uint8)
runs = {
    "distance": lambda: cv2.distanceTransform(mask, cv2.DIST_L2, cv2.DIST_MASK_PRECISE),
    "blur": lambda: cv2.GaussianBlur(hills, (0, 0), 20),
}
print(1000 * statistics.median(timeit.repeat(runs[work], number=1, repeat=21)))
