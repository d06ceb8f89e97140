"""The large jobs, for scripts. Their names and arguments are kept from release to release.

Each gives what its algorithm gives, and runs on a Dask cluster if ``scheduler`` has its address.
"""
