# Builds the plug-in beside its profile. INCLUDE is the folder that holds camwright/plug_in.h.

INCLUDE ?= $(or $(wildcard ../../include),$(shell pkg-config --variable=includedir camwright))
CFLAGS ?= -O2 -Wall -Wextra

grbl.so: grbl.c
	$(CC) -std=c11 -I"$(INCLUDE)" $(CFLAGS) -fPIC -shared $(LDFLAGS) -o $@ $<

.PHONY: clean
clean:
	rm -f grbl.so
