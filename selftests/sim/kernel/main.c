// SPDX-License-Identifier: GPL-2.0-only
/* multitap-sim: makes chips and ports, from the device tree or on request. */
#include <linux/debugfs.h>
#include <linux/list.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uaccess.h>

#include "instance.h"

#define SIM_DRIVER_NAME		"multitap-sim"
#define SIM_LABEL_SIZE		32
#define SIM_MAX_REQUEST		256
#define SIM_MAX_PROPERTIES	8
#define SIM_PORT_PROPERTY	"multitap,parallel-port"

/* A chip or port that was made through the control file. */
struct sim_added {
	struct list_head node;
	struct fwnode_handle *fwnode;
	struct platform_device *pdev;
	char name[SIM_LABEL_SIZE];
};

struct sim_flag {
	const char *kind;
	const char *word;
	const char *property;
};

static const struct sim_flag sim_flags[] = {
	{ "chip", "sleeping", "multitap,sleeping" },
	{ "chip", "multiple", "multitap,multiple" },
	{ "chip", "interrupts", "multitap,interrupts" },
	{ "port", "sleeping", "multitap,sleeping" },
	{ "port", "tristate", "multitap,tristate" },
	{ "port", "push-pull", "multitap,push-pull" },
};

static LIST_HEAD(sim_added_list);
static DEFINE_MUTEX(sim_added_lock);

static int sim_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	const char *name;

	if (device_property_read_string(dev, "label", &name))
		name = fwnode_get_name(dev_fwnode(dev));
	if (!name)
		return -EINVAL;

	if (IS_ENABLED(CONFIG_I2C) && device_property_read_bool(dev, "multitap,mcp23017"))
		return sim_mcp23017_probe(dev, name);
	if (!device_property_read_bool(dev, SIM_PORT_PROPERTY))
		return sim_gpio_probe(dev, name);
	if (!IS_ENABLED(CONFIG_PARPORT))
		return dev_err_probe(dev, -ENODEV, "this kernel has no parallel ports\n");
	return sim_parport_probe(dev, name);
}

static const struct of_device_id sim_of_match[] = {
	{ .compatible = "multitap,sim" },
	{ }
};
MODULE_DEVICE_TABLE(of, sim_of_match);

static struct platform_driver sim_driver = {
	.driver = {
		.name = SIM_DRIVER_NAME,
		.of_match_table = sim_of_match,
	},
	.probe = sim_probe,
};

static int sim_parse_property(const char *kind, const char *word, struct property_entry *property)
{
	size_t prefix = str_has_prefix(word, "lines=");
	unsigned int i;
	u32 lines;

	if (prefix && !strcmp(kind, "chip") && !kstrtou32(word + prefix, 10, &lines)) {
		*property = PROPERTY_ENTRY_U32("ngpios", lines);
		return 0;
	}
	for (i = 0; i < ARRAY_SIZE(sim_flags); i++) {
		if (!strcmp(kind, sim_flags[i].kind) && !strcmp(word, sim_flags[i].word)) {
			*property = PROPERTY_ENTRY_BOOL(sim_flags[i].property);
			return 0;
		}
	}
	return -EINVAL;
}

/*
 * The GPIO device shares its parent's node. Linux 7.3.4 drops such a node once too often
 * if it came from platform_device_info.properties, so we keep the node ourselves.
 */
static int sim_add_device(struct sim_added *added, const struct property_entry *properties)
{
	struct platform_device_info info = { .name = SIM_DRIVER_NAME, .id = PLATFORM_DEVID_AUTO };

	info.fwnode = fwnode_create_software_node(properties, NULL);
	if (IS_ERR(info.fwnode))
		return PTR_ERR(info.fwnode);

	added->fwnode = info.fwnode;
	added->pdev = platform_device_register_full(&info);
	if (IS_ERR(added->pdev))
		return PTR_ERR(added->pdev);

	/* Probing is synchronous, and has logged its reason if it failed. */
	return added->pdev->dev.driver ? 0 : -ENODEV;
}

static void sim_unregister(struct sim_added *added)
{
	list_del(&added->node);
	platform_device_unregister(added->pdev);
	fwnode_remove_software_node(added->fwnode);
	kfree(added);
}

static int sim_register(const char *name, const struct property_entry *properties)
{
	struct sim_added *added = kzalloc(sizeof(*added), GFP_KERNEL);
	int error;

	if (!added)
		return -ENOMEM;
	strscpy(added->name, name, sizeof(added->name));
	list_add(&added->node, &sim_added_list);

	error = sim_add_device(added, properties);
	if (error)
		sim_unregister(added);
	return error;
}

/* @words is "chip" or "port", the name, and then properties. */
static int sim_add(char **words, int count)
{
	struct property_entry properties[SIM_MAX_PROPERTIES + 1] = { };
	struct property_entry *next = properties;
	int i;

	if (count > SIM_MAX_PROPERTIES || strlen(words[1]) >= SIM_LABEL_SIZE ||
	    strchr(words[1], '/'))
		return -EINVAL;

	*next++ = PROPERTY_ENTRY_STRING("label", words[1]);
	if (!strcmp(words[0], "port"))
		*next++ = PROPERTY_ENTRY_BOOL(SIM_PORT_PROPERTY);
	else if (strcmp(words[0], "chip"))
		return -EINVAL;

	for (i = 2; i < count; i++)
		if (sim_parse_property(words[0], words[i], next++))
			return -EINVAL;
	return sim_register(words[1], properties);
}

static struct sim_added *sim_find_added(const char *name)
{
	struct sim_added *added;

	list_for_each_entry(added, &sim_added_list, node)
		if (!strcmp(added->name, name))
			return added;
	return NULL;
}

static int sim_manage(char **words, int count)
{
	struct sim_added *added;

	if (count >= 3 && !strcmp(words[0], "add"))
		return sim_find_added(words[2]) ? -EEXIST : sim_add(words + 1, count - 1);
	if (count != 2 || strcmp(words[0], "remove"))
		return -EINVAL;

	added = sim_find_added(words[1]);
	if (!added)
		return -ENOENT;
	sim_unregister(added);
	return 0;
}

static ssize_t sim_manage_write(struct file *file, const char __user *data, size_t size,
				loff_t *offset)
{
	char request[SIM_MAX_REQUEST] = { };
	int count, error;
	char **words;

	if (size >= sizeof(request))
		return -E2BIG;
	if (copy_from_user(request, data, size))
		return -EFAULT;
	words = argv_split(GFP_KERNEL, request, &count);
	if (!words)
		return -ENOMEM;

	mutex_lock(&sim_added_lock);
	error = sim_manage(words, count);
	mutex_unlock(&sim_added_lock);
	argv_free(words);
	return error ?: size;
}

static const struct file_operations sim_manage_fops = {
	.owner = THIS_MODULE,
	.write = sim_manage_write,
};

static int sim_models_show(struct seq_file *file, void *unused)
{
	struct sim_text text = sim_seq_begin(file);

	sim_show_models(&text);
	sim_seq_end(file, &text);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_models);

static int __init sim_module_init(void)
{
	int error;

	sim_debugfs_root = debugfs_create_dir(SIM_DRIVER_NAME, NULL);
	error = platform_driver_register(&sim_driver);
	if (error) {
		debugfs_remove(sim_debugfs_root);
		return error;
	}
	debugfs_create_file("control", 0200, sim_debugfs_root, NULL, &sim_manage_fops);
	debugfs_create_file("models", 0400, sim_debugfs_root, NULL, &sim_models_fops);
	return 0;
}
module_init(sim_module_init);

/* An open control file pins the module, so nothing can be added meanwhile. */
static void __exit sim_module_exit(void)
{
	struct sim_added *added, *next;

	list_for_each_entry_safe(added, next, &sim_added_list, node)
		sim_unregister(added);
	platform_driver_unregister(&sim_driver);
	debugfs_remove(sim_debugfs_root);
}
module_exit(sim_module_exit);

MODULE_AUTHOR("The multitap developers");
MODULE_DESCRIPTION("Simulated multitaps and controllers on GPIO lines and parallel ports");
MODULE_LICENSE("GPL");
