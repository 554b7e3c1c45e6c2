"""Finding subgroups and quotients: closures, kernels, Sylow subgroups and composition series."""
