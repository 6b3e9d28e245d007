from .._zones cimport zone
