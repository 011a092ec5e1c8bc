// SPDX-License-Identifier: GPL-2.0-only OR MIT
/* Handles, and the choice between the engines. */

#include <fcntl.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "builtin.h"
#include "core/spec/dmrs.h"
#include "core/spec/sliv.h"
#include "nrtdra.h"
#include "request/requests.h"
#include "version.h"

struct nrtdra {
	struct nr_tdra_contexts *builtin;
	int fd;
};

int nrtdra_open(enum nrtdra_engine engine, struct nrtdra **handle)
{
	struct nrtdra *h;
	int err = 0;

	*handle = NULL;
	if (engine != NRTDRA_DEVICE && engine != NRTDRA_BUILTIN)
		return -EINVAL;
	h = calloc(1, sizeof(*h));
	if (!h)
		return -ENOMEM;
	if (engine == NRTDRA_BUILTIN) {
		h->builtin = tdra_builtin_create();
		err = h->builtin ? 0 : -ENOMEM;
	} else {
		h->fd = open(NR_TDRA_DEVICE, O_RDWR | O_CLOEXEC);
		err = h->fd < 0 ? -errno : 0;
	}
	if (err)
		free(h);
	else
		*handle = h;
	return err;
}

void nrtdra_close(struct nrtdra *handle)
{
	if (!handle)
		return;
	if (handle->builtin)
		tdra_builtin_destroy(handle->builtin);
	else
		close(handle->fd);
	free(handle);
}

int nrtdra_fd(const struct nrtdra *handle)
{
	return handle->builtin ? -ENODEV : handle->fd;
}

int nrtdra_call(struct nrtdra *handle, unsigned long request, void *arg)
{
	if (handle->builtin)
		return tdra_request(handle->builtin, request, arg);
	return ioctl(handle->fd, request, arg) < 0 ? -errno : 0;
}

int nrtdra_sliv_encode(unsigned int start, unsigned int length)
{
	return tdra_sliv_encode(start, length);
}

int nrtdra_sliv_decode(unsigned int sliv, uint8_t *start, uint8_t *length)
{
	return tdra_sliv_decode(sliv, start, length);
}

int nrtdra_dmrs_mask(const struct nr_tdra_dmrs_shape *shape)
{
	return tdra_dmrs_mask(shape);
}

const char *nrtdra_version(void)
{
	return NR_TDRA_VERSION;
}
